/** What each budget buys, and in which stage. */
@NonNullByDefault
package org.phasorplan.analysis.rollout;

import org.eclipse.jdt.annotation.NonNullByDefault;
