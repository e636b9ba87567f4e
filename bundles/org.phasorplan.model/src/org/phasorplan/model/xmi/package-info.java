/** Saves and loads the model as XMI. */
@NonNullByDefault
package org.phasorplan.model.xmi;

import org.eclipse.jdt.annotation.NonNullByDefault;
