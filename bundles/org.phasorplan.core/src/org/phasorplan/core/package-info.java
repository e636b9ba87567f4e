/** Networks, studies and placements. All are immutable; a bus is its index in the network. */
@NonNullByDefault
package org.phasorplan.core;

import org.eclipse.jdt.annotation.NonNullByDefault;
