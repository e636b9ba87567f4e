/** Purchases in stages, each within its funds, that satisfy the greatest weight of items. */
@NonNullByDefault
package org.phasorplan.cover.staged;

import org.eclipse.jdt.annotation.NonNullByDefault;
