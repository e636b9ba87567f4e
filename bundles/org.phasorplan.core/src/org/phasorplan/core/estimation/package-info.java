/** The numerics of state estimation: the power flow, the errors in the field, and least squares. */
@NonNullByDefault
package org.phasorplan.core.estimation;

import org.eclipse.jdt.annotation.NonNullByDefault;
