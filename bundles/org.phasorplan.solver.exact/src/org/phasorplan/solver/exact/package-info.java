/** The default solver: the blind-spot multi-cover. */
@NonNullByDefault
package org.phasorplan.solver.exact;

import org.eclipse.jdt.annotation.NonNullByDefault;
