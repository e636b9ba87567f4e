/**
 * Decides what a placement observes, under each model and contingency, and finds its blind spots.
 * Long computations end with a {@link java.util.concurrent.CancellationException} when their thread
 * is interrupted.
 */
@NonNullByDefault
package org.phasorplan.core.observability;

import org.eclipse.jdt.annotation.NonNullByDefault;
