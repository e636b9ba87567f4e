/** The benchmark. It is built with the product, but is no part of it. */
@NonNullByDefault
package org.phasorplan.benchmark;

import org.eclipse.jdt.annotation.NonNullByDefault;
