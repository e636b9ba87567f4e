/** The command line: a thin front on the core. */
@NonNullByDefault
package org.phasorplan.cli;

import org.eclipse.jdt.annotation.NonNullByDefault;
