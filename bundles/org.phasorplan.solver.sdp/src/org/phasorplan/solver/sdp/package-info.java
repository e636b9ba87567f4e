/** The 0-1 semidefinite program of Korres et al. 2015. */
@NonNullByDefault
package org.phasorplan.solver.sdp;

import org.eclipse.jdt.annotation.NonNullByDefault;
