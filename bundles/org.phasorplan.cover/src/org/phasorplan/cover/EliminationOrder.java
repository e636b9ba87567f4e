package org.phasorplan.cover;

import java.util.Arrays;
import java.util.Optional;
import java.util.PriorityQueue;

/**
 * Orders the vertices of a problem's incidence graph (its columns, then its rows) by least fill-in.
 * Each vertex and its neighbours at its turn are one bag of a tree decomposition.
 */
final class EliminationOrder {
  /** No table can have more variables than this. */
  private static final int MAX_WIDTH = 24;

  private final int[][] neighbours;
  private final int[] degree;
  private final int[] mark;
  private final long[] key;
  private final PriorityQueue<Long> queue = new PriorityQueue<>();
  private int stamp;

  private EliminationOrder(CoverProblem problem) {
    int columns = problem.columnCount();
    neighbours = Arrays.copyOf(problem.rowsByColumn(), columns + problem.rows.size());
    degree = new int[neighbours.length];
    mark = new int[neighbours.length];
    key = new long[neighbours.length];
    for (int vertex = 0; vertex < neighbours.length; vertex++) {
      if (vertex < columns) {
        int[] rows = neighbours[vertex];
        Arrays.setAll(rows, i -> rows[i] + columns);
      } else {
        neighbours[vertex] = problem.rows.get(vertex - columns).columns();
      }
      degree[vertex] = neighbours[vertex].length;
    }
  }

  /**
   * The vertices in order, or nothing if the graph is too wide for any table, or their entries pass
   * the limit.
   */
  static Optional<int[]> of(CoverProblem problem, double maxEntries) {
    return new EliminationOrder(problem).order(maxEntries);
  }

  private Optional<int[]> order(double maxEntries) {
    long entries = 0;
    int[] order = new int[neighbours.length];
    for (int vertex = 0; vertex < order.length; vertex++) {
      key[vertex] = -1;
      score(vertex);
    }
    for (int done = 0; done < order.length; ) {
      long least = queue.remove();
      int vertex = (int) least;
      if (key[vertex] != least) {
        continue;
      }
      entries += 1L << Math.min(degree[vertex], MAX_WIDTH);
      if (degree[vertex] > MAX_WIDTH || entries > maxEntries) {
        return Optional.empty();
      }
      order[done++] = vertex;
      eliminate(vertex);
    }
    return Optional.of(order);
  }

  private void eliminate(int vertex) {
    key[vertex] = -1;
    int[] bag = Arrays.copyOf(neighbours[vertex], degree[vertex]);
    for (int member : bag) {
      int[] list = neighbours[member];
      if (list.length < degree[member] + bag.length) {
        list = Arrays.copyOf(list, 2 * (degree[member] + bag.length));
      }
      mark[member] = ++stamp;
      int size = 0;
      for (int i = 0; i < degree[member]; i++) {
        if (list[i] != vertex) {
          mark[list[i]] = stamp;
          list[size++] = list[i];
        }
      }
      for (int other : bag) {
        if (mark[other] != stamp) {
          list[size++] = other;
        }
      }
      neighbours[member] = list;
      degree[member] = size;
    }
    // The fill-in of the bag's neighbours may fall too; leaving it stale costs little width.
    for (int member : bag) {
      score(member);
    }
  }

  private void score(int vertex) {
    int size = Math.min(degree[vertex], MAX_WIDTH + 1);
    long fill = size > MAX_WIDTH ? size * size : fillIn(vertex);
    long score = (fill << 8 | size) << 32 | vertex;
    if (key[vertex] != score) {
      key[vertex] = score;
      queue.add(score);
    }
  }

  private int fillIn(int vertex) {
    int size = degree[vertex];
    stamp++;
    for (int i = 0; i < size; i++) {
      mark[neighbours[vertex][i]] = stamp;
    }
    int missing = size * (size - 1);
    for (int i = 0; i < size; i++) {
      int neighbour = neighbours[vertex][i];
      for (int j = 0; j < degree[neighbour]; j++) {
        if (mark[neighbours[neighbour][j]] == stamp) {
          missing--;
        }
      }
    }
    return missing / 2;
  }
}
