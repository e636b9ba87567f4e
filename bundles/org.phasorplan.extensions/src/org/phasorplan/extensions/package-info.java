/** Reads extension points, with or without OSGi. */
@NonNullByDefault
package org.phasorplan.extensions;

import org.eclipse.jdt.annotation.NonNullByDefault;
