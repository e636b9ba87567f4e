/** Questions about a study beyond its cheapest placement. */
@NonNullByDefault
package org.phasorplan.analysis;

import org.eclipse.jdt.annotation.NonNullByDefault;
