/** OpenDSS scripts, as single-line networks. They are parsed, and never run. */
@NonNullByDefault
package org.phasorplan.io.opendss;

import org.eclipse.jdt.annotation.NonNullByDefault;
