package org.phasorplan.dsl.ide;

/** Binds the editor services. */
public class GridIdeModule extends AbstractGridIdeModule {}
