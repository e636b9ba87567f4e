/** Turns results into text, JSON and CSV. */
@NonNullByDefault
package org.phasorplan.report;

import org.eclipse.jdt.annotation.NonNullByDefault;
