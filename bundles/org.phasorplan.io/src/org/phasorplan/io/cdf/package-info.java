/** The IEEE Common Data Format. */
@NonNullByDefault
package org.phasorplan.io.cdf;

import org.eclipse.jdt.annotation.NonNullByDefault;
