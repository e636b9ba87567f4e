/**
 * Dynamic programming over ever larger clusters of columns. A cluster keeps only those choices that
 * no other choice beats and that a Lagrangian bound leaves open, which are far fewer than the
 * states of its boundary.
 */
@NonNullByDefault
package org.phasorplan.cover.cluster;

import org.eclipse.jdt.annotation.NonNullByDefault;
