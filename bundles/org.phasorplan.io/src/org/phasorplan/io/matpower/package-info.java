/** Reads MATPOWER case files. It parses them, and never runs them. */
@NonNullByDefault
package org.phasorplan.io.matpower;

import org.eclipse.jdt.annotation.NonNullByDefault;
