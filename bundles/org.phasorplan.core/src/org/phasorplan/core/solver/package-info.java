/**
 * The {@code org.phasorplan.core.solvers} extension point, and {@link
 * org.phasorplan.core.solver.Planner}, which runs a solver and checks its answer.
 */
@NonNullByDefault
package org.phasorplan.core.solver;

import org.eclipse.jdt.annotation.NonNullByDefault;
