/**
 * Better covers and better bounds for a problem that is too wide to be solved whole, one window at
 * a time.
 */
@NonNullByDefault
package org.phasorplan.cover.window;

import org.eclipse.jdt.annotation.NonNullByDefault;
