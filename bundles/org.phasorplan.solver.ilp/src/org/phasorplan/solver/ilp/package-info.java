/** The textbook integer program, as the plain reference. */
@NonNullByDefault
package org.phasorplan.solver.ilp;

import org.eclipse.jdt.annotation.NonNullByDefault;
