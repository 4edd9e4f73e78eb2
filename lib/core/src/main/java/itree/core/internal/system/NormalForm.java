package itree.core.internal.system;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import itree.core.internal.transition.EventNumbering;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A process made deterministic, on demand. A node is the set of states that it may be in after some
 * trace. Nodes that have been asked for their {@link #successors} may be read from any thread.
 */
public final class NormalForm implements TransitionSystem {
  /** The empty set: where a trace leads if the process does not have it. */
  public static final int NOWHERE = 0;

  /** Where ✓ leads. */
  public static final int TERMINATED = -1;

  private static final class Node {
    final int[] members;
    final boolean divergent;
    volatile int @Nullable [][] acceptances;
    @Nullable Int2IntMap successors;

    Node(int[] members, boolean divergent) {
      this.members = members;
      this.divergent = divergent;
    }
  }

  private final NetworkSystem lts;
  private final List<Node> nodes = new ArrayList<>();

  /** By their members, and also by each set of states whose closure they are. */
  private final Map<IntList, Integer> numbers = new HashMap<>();

  private final int start;

  public NormalForm(NetworkSystem lts) {
    this.lts = lts;
    nodeOf(IntList.of());
    this.start = nodeOf(IntList.of(0));
  }

  public NetworkSystem lts() {
    return lts;
  }

  public int start() {
    return start;
  }

  public int size() {
    return nodes.size();
  }

  public int[] members(int node) {
    return nodes.get(node).members;
  }

  public boolean isDivergent(int node) {
    return nodes.get(node).divergent;
  }

  /** The minimal sets of labels that the node's stable members offer. */
  public int[][] acceptances(int node) {
    int[][] known = nodes.get(node).acceptances;
    if (known == null) {
      known = lts.leastOffers(members(node));
      nodes.get(node).acceptances = known;
    }
    return known;
  }

  /** The labels that some member offers, in order. */
  @Override
  public int[] initials(int node) {
    BitSet labels = new BitSet();
    for (int member : members(node)) {
      for (long edge : lts.edges(member)) {
        labels.set(TransitionSystem.label(edge));
      }
      labels.set(Math.max(lts.tick(member), EventNumbering.TAU));
    }
    labels.clear(EventNumbering.TAU);
    return labels.stream().toArray();
  }

  /** The node after each label. Any other label gives {@link #NOWHERE}. */
  public Int2IntMap successors(int number) {
    Node node = nodes.get(number);
    if (node.successors == null) {
      Int2IntMap successors = new Int2IntOpenHashMap(2, 0.5f);
      LongArrayList all = new LongArrayList();
      for (int member : node.members) {
        for (long edge : lts.edges(member)) {
          if (TransitionSystem.label(edge) != EventNumbering.TAU) {
            all.add(edge);
          }
        }
        if (lts.tick(member) != EventNumbering.NONE) {
          successors.put(lts.tick(member), TERMINATED);
        }
      }
      long[] edges = TransitionSystem.sortedSet(all.elements(), all.size());
      for (int i = 0; i < edges.length; ) {
        int label = TransitionSystem.label(edges[i]);
        IntList targets = new IntArrayList(1);
        while (i < edges.length && TransitionSystem.label(edges[i]) == label) {
          targets.add(TransitionSystem.target(edges[i++]));
        }
        successors.put(label, nodeOf(targets));
      }
      node.successors = successors;
    }
    return node.successors;
  }

  /** The edges to other nodes. ✓ has none. */
  @Override
  public long[] edges(int node) {
    LongArrayList edges = new LongArrayList();
    for (Int2IntMap.Entry next : successors(node).int2IntEntrySet()) {
      if (next.getIntValue() != TERMINATED) {
        edges.add(TransitionSystem.edge(next.getIntKey(), next.getIntValue()));
      }
    }
    return TransitionSystem.sortedSet(edges.elements(), edges.size());
  }

  /** The successors, if they have been asked for. */
  public @Nullable Int2IntMap knownSuccessors(int node) {
    return nodes.get(node).successors;
  }

  /** The node of these states and all that they reach by τ. It keeps the list. */
  public int nodeOf(IntList states) {
    Integer number = numbers.get(states);
    if (number == null) {
      int[] members = Traversal.tauClosure(lts, states);
      number = numbers.putIfAbsent(IntArrayList.wrap(members), nodes.size());
      if (number == null) {
        number = nodes.size();
        nodes.add(new Node(members, Arrays.stream(members).anyMatch(lts::diverges)));
      }
      numbers.put(states, number);
    }
    return number;
  }
}
