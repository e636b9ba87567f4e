/** A study as the engine sees it, for solvers that need know nothing of grids. */
@NonNullByDefault
package org.phasorplan.core.program;

import org.eclipse.jdt.annotation.NonNullByDefault;
