/** The classes that see PowSyBl. Only the class loader of its jars may load them. */
@NonNullByDefault
package org.phasorplan.io.powsybl.bridge;

import org.eclipse.jdt.annotation.NonNullByDefault;
