package org.kbc.tree;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;

/** Finds a graph's strongly connected components by Kosaraju's two searches: in linear time, and without recursion. */
final class Cycles {
  private static final int NONE = -1;

  private Cycles() { }

  /**
   * A number for each vertex, which two share only if they lie on a common cycle. No edge leads to a lower number.
   * Vertex 0 must reach all.
   */
  static int[] groups(int[][] children) {
    List<List<Integer>> parents = Stream.<List<Integer>>generate(ArrayList::new).limit(children.length).toList();
    for (int parent = 0; parent < children.length; parent++) {
      for (int child : children[parent]) {
        parents.get(child).add(parent);
      }
    }
    int[] group = new int[children.length];
    Arrays.fill(group, NONE);
    Deque<Integer> open = new ArrayDeque<>();
    int number = 0;
    for (int leader : lastFinishedFirst(children)) {
      number++;
      for (Integer vertex = leader; vertex != null; vertex = open.poll()) {
        if (group[vertex] == NONE) {
          group[vertex] = number;
          open.addAll(parents.get(vertex));
        }
      }
    }
    return group;
  }

  private static Deque<Integer> lastFinishedFirst(int[][] children) {
    Deque<Integer> finished = new ArrayDeque<>();
    Deque<Integer> path = new ArrayDeque<>(List.of(0));
    int[] childrenTried = new int[children.length];
    boolean[] seen = new boolean[children.length];
    seen[0] = true;
    while (!path.isEmpty()) {
      int vertex = path.getFirst();
      if (childrenTried[vertex] == children[vertex].length) {
        finished.push(path.pop());
      } else {
        int child = children[vertex][childrenTried[vertex]++];
        if (!seen[child]) {
          seen[child] = true;
          path.push(child);
        }
      }
    }
    return finished;
  }
}
