package org.phasorplan.cover.cluster;

import java.util.List;

/**
 * Clusters that hold every column, with their choices ordered under some prices for the rows.
 *
 * @param bound the price of all demand on the boundaries, and each cluster's least value
 */
record Priced(List<Cluster> clusters, long[] prices, long bound) {}
