package itree.core.internal.system;

import itree.core.internal.support.Context;
import itree.core.internal.transition.EventNumbering;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Numbered states and their edges, found as they are asked for. An edge is a label and a target in
 * one long. Sorting edges puts them in order of label, and so τ first.
 */
public interface TransitionSystem {
  /** The edges of a state, with any τ first. */
  long[] edges(int state);

  static long edge(int label, int target) {
    return (long) label << 32 | target;
  }

  static int label(long edge) {
    return (int) (edge >> 32);
  }

  static int target(long edge) {
    return (int) edge;
  }

  /** The first so many edges, sorted and without repeats. It reorders the array. */
  static long[] sortedSet(long[] edges, int count) {
    Arrays.sort(edges, 0, count);
    int kept = 0;
    for (int i = 0; i < count; i++) {
      if (i == 0 || edges[i] != edges[kept - 1]) {
        edges[kept++] = edges[i];
      }
    }
    return Arrays.copyOf(edges, kept);
  }

  /** The target of a state's τ with this index, or -1. */
  default int tauTarget(int state, int index) {
    long[] all = edges(state);
    return index < all.length && label(all[index]) == EventNumbering.TAU ? target(all[index]) : -1;
  }

  default boolean isStable(int state) {
    return tauTarget(state, 0) < 0;
  }

  /** The visible labels of a state whose edges are sorted, in order. */
  default int[] initials(int state) {
    long[] all = edges(state);
    int[] labels = new int[all.length];
    int count = 0;
    for (long edge : all) {
      if (label(edge) != (count == 0 ? EventNumbering.TAU : labels[count - 1])) {
        labels[count++] = label(edge);
      }
    }
    return count == labels.length ? labels : Arrays.copyOf(labels, count);
  }

  /**
   * Of the sets of labels that the stable ones among these states offer, those that contain no
   * other.
   */
  default int[][] leastOffers(int[] states) {
    List<int[]> offers = new ArrayList<>();
    for (int state : states) {
      if (isStable(state)) {
        offers.add(initials(state));
      }
    }
    offers.sort(Comparator.comparingInt(offer -> offer.length));
    List<int[]> least = new ArrayList<>();
    for (int[] offer : offers) {
      Context.poll();
      if (least.stream().noneMatch(smaller -> isWithin(smaller, offer))) {
        least.add(offer);
      }
    }
    return least.toArray(int[][]::new);
  }

  private static boolean isWithin(int[] some, int[] sorted) {
    int found = 0;
    for (int i = 0; i < sorted.length && found < some.length && sorted[i] <= some[found]; i++) {
      found += sorted[i] == some[found] ? 1 : 0;
    }
    return found == some.length;
  }
}
