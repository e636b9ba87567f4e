/** What the readers of several formats share. */
@NonNullByDefault
package org.phasorplan.io.common;

import org.eclipse.jdt.annotation.NonNullByDefault;
