/** Lays networks out and draws them, on any surface. */
@NonNullByDefault
package org.phasorplan.report.diagram;

import org.eclipse.jdt.annotation.NonNullByDefault;
