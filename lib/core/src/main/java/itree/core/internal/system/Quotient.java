package itree.core.internal.system;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import itree.core.internal.transition.EventNumbering;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A finite process with its bisimilar states merged. Classes are numbered from the start's, which
 * is 0.
 */
public final class Quotient {
  /** Which states are merged. */
  public enum Bisimilarity {
    STRONG,
    BRANCHING,
    WEAK
  }

  private final List<long[]> edges = new ArrayList<>();
  private final IntList representatives = new IntArrayList();

  /** All the edges of a finite process, with each ✓ as a loop. */
  public static long[][] graphOf(NetworkSystem system) {
    List<long[]> graph = new ArrayList<>();
    for (int state = 0; state < system.size(); state++) {
      int tick = system.tick(state);
      graph.add(
          tick == EventNumbering.NONE
              ? system.edges(state)
              : new long[] {TransitionSystem.edge(tick, state)});
    }
    return graph.toArray(long[][]::new);
  }

  public Quotient(long[][] graph, EventNumbering events, Bisimilarity relation) {
    boolean weak = relation != Bisimilarity.STRONG;
    TransitionSystem lts = state -> graph[state];
    Partition partition = new Partition(graph, label -> events.event(label).isTick(), relation);
    partition.refineUntil(rounds -> false);
    int[] classOfBlock = new int[graph.length];
    Arrays.fill(classOfBlock, -1);
    int[] classOf = new int[graph.length];
    // The members of each class, as a chain from its latest.
    int[] earlierMember = new int[graph.length];
    IntList latestMembers = new IntArrayList();
    for (int state = 0; state < graph.length; state++) {
      if (classOfBlock[partition.block(state)] < 0) {
        classOfBlock[partition.block(state)] = representatives.size();
        representatives.add(state);
        latestMembers.add(-1);
      }
      classOf[state] = classOfBlock[partition.block(state)];
      earlierMember[state] = latestMembers.set(classOf[state], state);
      if (lts.isStable(state) && !lts.isStable(representatives.getInt(classOf[state]))) {
        representatives.set(classOf[state], state);
      }
    }
    LongArrayList merged = new LongArrayList();
    for (int from = 0; from < representatives.size(); from++) {
      merged.clear();
      // Strongly bisimilar states have the same edges, so one of them will do.
      for (int state = latestMembers.getInt(from);
          state >= 0;
          state = weak ? earlierMember[state] : -1) {
        for (long edge : graph[state]) {
          int to = classOf[TransitionSystem.target(edge)];
          if (!weak
              || TransitionSystem.label(edge) != EventNumbering.TAU
              || to != from
              || partition.isOnTauCycle(state)) {
            merged.add(TransitionSystem.edge(TransitionSystem.label(edge), to));
          }
        }
      }
      edges.add(TransitionSystem.sortedSet(merged.elements(), merged.size()));
    }
  }

  public int size() {
    return edges.size();
  }

  /** The edges of a class, sorted. A ✓ is a loop. */
  public long[] edges(int number) {
    return edges.get(number);
  }

  /** A state of the class, stable if any is. */
  public int representative(int number) {
    return representatives.getInt(number);
  }
}
