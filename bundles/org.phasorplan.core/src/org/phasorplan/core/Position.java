package org.phasorplan.core;

/** Where a bus is drawn: x grows to the east and y to the north, in any one unit. */
public record Position(double x, double y) {}
