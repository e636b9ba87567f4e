/**
 * Weighted multi-cover: choose the cheapest columns so that each row holds as many of them as it
 * demands. Knows nothing of power systems.
 */
@NonNullByDefault
package org.phasorplan.cover;

import org.eclipse.jdt.annotation.NonNullByDefault;
