/** Finds every syntax error of a text, where the parser gives up after the first. */
@NonNullByDefault
package org.phasorplan.dsl.syntax;

import org.eclipse.jdt.annotation.NonNullByDefault;
