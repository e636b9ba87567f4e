package org.phasorplan.io.table;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * A row of a plan's file, or a device of its JSON.
 *
 * @param device entries with the same bus and this same key are one device
 * @param type as the file may mean it, the likeliest first; none if it is not given
 * @param circuits empty if the file does not say which are measured
 * @param installed whether the file calls it installed
 * @param stage as it is written; empty if it is not
 * @param cost of an upgrade
 * @param place runs a step, and puts its error at this entry
 */
record PlanEntry(
    int bus,
    String device,
    List<String> type,
    Optional<List<Integer>> circuits,
    boolean installed,
    String stage,
    Optional<BigDecimal> cost,
    int line,
    Consumer<Runnable> place) {}
