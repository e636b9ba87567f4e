/** pandapower's JSON. */
@NonNullByDefault
package org.phasorplan.io.pandapower;

import org.eclipse.jdt.annotation.NonNullByDefault;
