package org.phasorplan.cover.cluster;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The clusters that are left, and which two to merge next: those that share most of their
 * boundaries.
 */
final class MergeOrder {

  private static final int ID_BITS = 24;
  private static final int ID_MASK = (1 << ID_BITS) - 1;
  private static final int MAX_SCORE = (1 << 15) - 1;

  /** By id; a merged cluster gets a new one. */
  private final @Nullable Cluster[] clusters;

  /** Row by row, the ids of the clusters that it touches. */
  private final int[] touching;

  private final int[] rowStart;
  private final int[] rowSize;

  /**
   * For each neighbour of the cluster in hand, the boundary rows that merging with it would save.
   */
  private final int[] saved;

  private final int[] neighbours;

  /** Each cluster's best partner, as score, id and partner's id. */
  private final LongHeap offers;

  private int next;
  private int left;
  private long steps;

  MergeOrder(Scale scale, List<Cluster> start) {
    clusters = new @Nullable Cluster[2 * start.size()];
    saved = new int[clusters.length];
    neighbours = new int[start.size()];
    offers = new LongHeap(clusters.length);
    rowSize = new int[scale.demands.length];
    rowStart = new int[rowSize.length + 1];
    for (int row = 0; row < rowSize.length; row++) {
      rowStart[row + 1] = rowStart[row] + scale.length(row);
    }
    touching = new int[rowStart[rowSize.length]];
    for (Cluster cluster : start) {
      for (long edge : cluster.boundary) {
        int row = Boundary.row(edge);
        touching[rowStart[row] + rowSize[row]++] = next;
      }
      clusters[next++] = cluster;
    }
    left = next;
    for (int id = 0; id < next; id++) {
      offer(id);
    }
  }

  /**
   * Whether two clusters are left. {@link #first} and {@link #second} are then the next to merge.
   */
  boolean advance() {
    while (left > 1) {
      if (clusters[firstId()] != null && clusters[secondId()] != null) {
        return true;
      }
      int id = firstId();
      offers.remove();
      if (clusters[id] != null) {
        offer(id);
      }
    }
    return false;
  }

  private int firstId() {
    return (int) (offers.peek() >>> ID_BITS) & ID_MASK;
  }

  private int secondId() {
    return (int) offers.peek() & ID_MASK;
  }

  Cluster first() {
    return cluster(firstId());
  }

  Cluster second() {
    return cluster(secondId());
  }

  private Cluster cluster(int id) {
    return requireNonNull(clusters[id]);
  }

  /** Puts a cluster in the place of the next two. */
  void replace(Cluster merged) {
    int one = firstId();
    int other = secondId();
    offers.remove();
    clusters[one] = null;
    clusters[other] = null;
    clusters[next] = merged;
    for (long edge : merged.boundary) {
      int row = Boundary.row(edge);
      int end = rowStart[row];
      for (int i = end; i < rowStart[row] + rowSize[row]; i++) {
        if (touching[i] != one && touching[i] != other) {
          touching[end++] = touching[i];
        }
      }
      touching[end] = next;
      rowSize[row] = end + 1 - rowStart[row];
    }
    left--;
    offer(next++);
  }

  private void offer(int id) {
    Cluster cluster = cluster(id);
    int count = 0;
    for (long edge : cluster.boundary) {
      int row = Boundary.row(edge);
      int saving = rowSize[row] == 2 ? 2 : 1;
      for (int i = rowStart[row]; i < rowStart[row] + rowSize[row]; i++) {
        int other = touching[i];
        if (other != id) {
          if (saved[other] == 0) {
            neighbours[count++] = other;
          }
          saved[other] += saving;
        }
      }
      steps += rowSize[row];
    }
    long best = Long.MAX_VALUE;
    for (int i = 0; i < count; i++) {
      int other = neighbours[i];
      long score = cluster.boundary.length + cluster(other).boundary.length - 2L * saved[other];
      long clamped = Math.max(0, Math.min(MAX_SCORE, score + MAX_SCORE / 2));
      best = Math.min(best, (clamped << ID_BITS | id) << ID_BITS | other);
      saved[other] = 0;
    }
    if (count > 0) {
      offers.add(best);
    }
  }

  long steps() {
    return steps;
  }

  /** The clusters that are left, the oldest first. */
  List<Cluster> clusters() {
    List<Cluster> live = new ArrayList<>(left);
    for (Cluster cluster : clusters) {
      if (cluster != null) {
        live.add(cluster);
      }
    }
    return live;
  }

  /** Exchanges each of {@link #clusters} for one of the same columns. */
  void exchange(List<Cluster> same) {
    Iterator<Cluster> others = same.iterator();
    for (int id = 0; id < next; id++) {
      if (clusters[id] != null) {
        clusters[id] = others.next();
      }
    }
  }
}
