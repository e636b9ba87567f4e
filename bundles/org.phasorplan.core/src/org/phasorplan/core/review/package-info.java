/** What is valid in a network or a study, but would make an engineer look twice. */
@NonNullByDefault
package org.phasorplan.core.review;

import org.eclipse.jdt.annotation.NonNullByDefault;
