/** Constraints from plug-ins, which give the engine further rows. */
@NonNullByDefault
package org.phasorplan.core.constraint;

import org.eclipse.jdt.annotation.NonNullByDefault;
