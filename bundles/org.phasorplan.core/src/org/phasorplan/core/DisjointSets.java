package org.phasorplan.core;

/** Union-find, in which each set is named by its least element. */
public final class DisjointSets {
  private final int[] parent;

  public DisjointSets(int size) {
    parent = new int[size];
    for (int element = 0; element < size; element++) {
      parent[element] = element;
    }
  }

  public int least(int element) {
    int root = element;
    while (parent[root] != root) {
      parent[root] = parent[parent[root]];
      root = parent[root];
    }
    return root;
  }

  public void join(int a, int b) {
    int first = least(a);
    int second = least(b);
    parent[Math.max(first, second)] = Math.min(first, second);
  }
}
