/** CGMES, XIIDM and UCTE through PowSyBl, which is loaded only when such a file is read. */
@NonNullByDefault
package org.phasorplan.io.powsybl;

import org.eclipse.jdt.annotation.NonNullByDefault;
