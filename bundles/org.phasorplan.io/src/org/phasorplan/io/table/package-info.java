/** The CSV tables of costs and measurements. */
@NonNullByDefault
package org.phasorplan.io.table;

import org.eclipse.jdt.annotation.NonNullByDefault;
