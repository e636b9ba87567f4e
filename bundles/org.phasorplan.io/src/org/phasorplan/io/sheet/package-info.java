/** Cells of texts and workbooks, before anything is made of them. */
@NonNullByDefault
package org.phasorplan.io.sheet;

import org.eclipse.jdt.annotation.NonNullByDefault;
