/** Reads the workbooks that ANDES and GridCal write. */
@NonNullByDefault
package org.phasorplan.io.workbooks;

import org.eclipse.jdt.annotation.NonNullByDefault;
