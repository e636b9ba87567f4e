/** Why a plan has each of its devices and sites, and what each demand costs. */
@NonNullByDefault
package org.phasorplan.analysis.why;

import org.eclipse.jdt.annotation.NonNullByDefault;
