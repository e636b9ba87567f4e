package org.phasorplan.report;

import org.phasorplan.core.Placement;
import org.phasorplan.report.diagram.Diagram;

/**
 * One of several pictures that a slider leads through.
 *
 * @param bought the new devices that are there by then
 */
public record Frame(String caption, Diagram diagram, Placement bought) {}
