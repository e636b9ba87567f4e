/**
 * Translates between the EMF model and the core's networks and studies. The checks on the way are
 * the semantic validation of {@code .grid} and {@code .xmi} files alike.
 */
@NonNullByDefault
package org.phasorplan.model.mapping;

import org.eclipse.jdt.annotation.NonNullByDefault;
