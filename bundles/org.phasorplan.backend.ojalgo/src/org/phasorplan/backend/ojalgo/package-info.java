/** 0-1 programs on ojAlgo, which is pure Java and so always there. */
@NonNullByDefault
package org.phasorplan.backend.ojalgo;

import org.eclipse.jdt.annotation.NonNullByDefault;
