/** 0-1 programs on SCIP, through OR-Tools. */
@NonNullByDefault
package org.phasorplan.backend.scip;

import org.eclipse.jdt.annotation.NonNullByDefault;
