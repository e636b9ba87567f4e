/** Linear relaxations, for bounds on problems that are too wide for a dynamic program. */
@NonNullByDefault
package org.phasorplan.cover.linear;

import org.eclipse.jdt.annotation.NonNullByDefault;
