/**
 * Reads networks, studies and tables from files, through the {@code org.phasorplan.io.readers}
 * extension point.
 */
@NonNullByDefault
package org.phasorplan.io;

import org.eclipse.jdt.annotation.NonNullByDefault;
