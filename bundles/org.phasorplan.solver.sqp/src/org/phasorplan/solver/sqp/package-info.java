/** The nonlinear program of Theodorakatos et al. 2014. */
@NonNullByDefault
package org.phasorplan.solver.sqp;

import org.eclipse.jdt.annotation.NonNullByDefault;
