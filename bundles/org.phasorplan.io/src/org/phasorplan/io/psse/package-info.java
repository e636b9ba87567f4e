/** PSS/E's RAW and RAWX formats. Both become records with RAWX's field names. */
@NonNullByDefault
package org.phasorplan.io.psse;

import org.eclipse.jdt.annotation.NonNullByDefault;
