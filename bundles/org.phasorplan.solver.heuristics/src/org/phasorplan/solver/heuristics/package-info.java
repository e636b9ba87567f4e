/** The heuristics of Abdelaziz et al. 2013, section 4. */
@NonNullByDefault
package org.phasorplan.solver.heuristics;

import org.eclipse.jdt.annotation.NonNullByDefault;
