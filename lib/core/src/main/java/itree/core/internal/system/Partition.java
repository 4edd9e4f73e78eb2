package itree.core.internal.system;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import itree.core.internal.support.Context;
import itree.core.internal.transition.EventNumbering;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The states of a graph, split into blocks round by round: after round k, two states share a block
 * if k moves cannot tell them apart. A round looks only at the states whose successors moved.
 *
 * <p>A weak move is τ* or τ* a τ*. As in the paper, a state that can diverge differs from one that
 * cannot. Branching bisimilarity is a little finer and much cheaper: the τ* before a move must stay
 * in the block, and there is none after it.
 */
final class Partition {
  /** The label of a pretended move that only a state on a τ cycle has. */
  static final int DIVERGES = Integer.MAX_VALUE;

  private static final long[] NOTHING = {};

  private final boolean weak;
  private final boolean branching;
  private final int[] nodeOf;
  private final long[][] edges;

  /** The edges into each node, turned round: those from {@code firstIncoming[node]} to the next. */
  private final int[] firstIncoming;

  private long[] incoming = NOTHING;

  /** The latest round that each node was found to be unsettled by. */
  private final int[] seenInRound;

  private final int[] blockOf;

  /** Weakly, the blocks that each node reaches by τ*, as τ edges. */
  private final long[][] silentReach;

  /** The (label, block) pairs of each node's other moves. */
  private final long[][] moves;

  private final IntList blockSize = new IntArrayList();
  private final IntList blockParent = new IntArrayList();
  private final IntList blockRound = new IntArrayList();
  private final List<@Nullable Part> blockMoves = new ArrayList<>();
  private final LongArrayList scratch = new LongArrayList();
  private IntList unsettled;
  private int rounds;

  /** The nodes of a block that have the same moves. */
  private static final class Part {
    private final int block;
    private final long[] silent;
    private final long[] others;
    private final int hash;
    int size;
    int newBlock;

    Part(int block, long[] silent, long[] others) {
      this.block = block;
      this.silent = silent;
      this.others = others;
      this.hash = (int) mix(mix(block, silent), others);
    }

    boolean movesAs(@Nullable Part that) {
      return that != null
          && Arrays.equals(silent, that.silent)
          && Arrays.equals(others, that.others);
    }

    /** The usual hash of a long would confuse a label with a block. */
    private static long mix(long seed, long[] edges) {
      long mixed = seed;
      for (long edge : edges) {
        mixed = HashCommon.mix(mixed + edge + 1);
      }
      return mixed;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Part that && block == that.block && movesAs(that);
    }

    @Override
    public int hashCode() {
      return hash;
    }
  }

  Partition(long[][] graph, IntPredicate isTick, boolean weak) {
    this(graph, isTick, weak ? Quotient.Bisimilarity.WEAK : Quotient.Bisimilarity.STRONG);
  }

  /** In the graph, a ✓ is an edge whose target does not count. */
  Partition(long[][] graph, IntPredicate isTick, Quotient.Bisimilarity relation) {
    this.weak = relation != Quotient.Bisimilarity.STRONG;
    this.branching = relation == Quotient.Bisimilarity.BRANCHING;
    this.nodeOf = weak ? TauComponents.of(graph) : IntStream.range(0, graph.length).toArray();
    int nodes = Arrays.stream(nodeOf).max().orElse(0) + 1;
    this.edges = new long[nodes][];
    this.firstIncoming = new int[nodes + 2];
    this.seenInRound = new int[nodes];
    link(graph, isTick);
    linkBackwards();
    this.blockOf = new int[nodes];
    this.silentReach = new long[nodes][];
    this.moves = new long[nodes][];
    this.unsettled = IntArrayList.toList(IntStream.range(0, nodes));
    addBlock(-1, nodes, null);
  }

  /**
   * Fills in the edges between nodes. One that goes nowhere has the target {@code edges.length}.
   */
  private void link(long[][] graph, IntPredicate isTick) {
    int[] counts = new int[edges.length];
    for (int state = 0; state < graph.length; state++) {
      counts[nodeOf[state]] += graph[state].length;
    }
    Arrays.setAll(edges, node -> new long[counts[node]]);
    for (int state = 0; state < graph.length; state++) {
      Context.poll();
      int node = nodeOf[state];
      for (long edge : graph[state]) {
        int label = TransitionSystem.label(edge);
        int target = nodeOf[TransitionSystem.target(edge)];
        edges[node][--counts[node]] =
            weak && label == EventNumbering.TAU && target == node
                ? TransitionSystem.edge(DIVERGES, edges.length)
                : TransitionSystem.edge(label, isTick.test(label) ? edges.length : target);
      }
    }
    Arrays.setAll(edges, node -> TransitionSystem.sortedSet(edges[node], edges[node].length));
  }

  private void linkBackwards() {
    for (long[] out : edges) {
      for (long edge : out) {
        firstIncoming[TransitionSystem.target(edge)]++;
      }
    }
    Arrays.parallelPrefix(firstIncoming, Integer::sum);
    incoming = new long[firstIncoming[edges.length]];
    for (int node = 0; node < edges.length; node++) {
      for (long edge : edges[node]) {
        incoming[--firstIncoming[TransitionSystem.target(edge)]] =
            TransitionSystem.edge(TransitionSystem.label(edge), node);
      }
    }
  }

  int block(int state) {
    return blockOf[nodeOf[state]];
  }

  /** The block that a state was in after an earlier round. */
  int block(int state, int round) {
    int block = block(state);
    while (blockRound.getInt(block) > round) {
      block = blockParent.getInt(block);
    }
    return block;
  }

  /** The first round that told two states apart, or one more than there have been. */
  int separation(int a, int b) {
    int round = rounds + 1;
    for (int left = block(a), right = block(b); left != right; ) {
      int later = Math.max(left, right);
      round = blockRound.getInt(later);
      left = left == later ? blockParent.getInt(left) : left;
      right = right == later ? blockParent.getInt(right) : right;
    }
    return round;
  }

  boolean isOnTauCycle(int state) {
    long[] all = edges[nodeOf[state]];
    return all.length > 0 && TransitionSystem.label(all[all.length - 1]) == DIVERGES;
  }

  /** Runs rounds until no block splits, or until the test holds of the number run. */
  void refineUntil(IntPredicate enough) {
    while (!unsettled.isEmpty() && !enough.test(rounds)) {
      rounds++;
      unsettled.forEach(
          (int node) -> silentReach[node] = weak && !branching ? silentReachOf(node) : NOTHING);
      unsettled.forEach((int node) -> moves[node] = movesOf(node));
      unsettled = affectedBy(split());
    }
  }

  private long[] silentReachOf(int node) {
    LongArrayList reach =
        LongArrayList.of(TransitionSystem.edge(EventNumbering.TAU, blockOf[node]));
    for (long edge : edges[node]) {
      if (TransitionSystem.label(edge) == EventNumbering.TAU) {
        reach.addElements(reach.size(), silentReach[TransitionSystem.target(edge)]);
      }
    }
    return TransitionSystem.sortedSet(reach.elements(), reach.size());
  }

  private long[] movesOf(int node) {
    Context.poll();
    LongArrayList all = scratch;
    all.clear();
    for (long edge : edges[node]) {
      int label = TransitionSystem.label(edge);
      int target = TransitionSystem.target(edge);
      boolean isInert =
          label == EventNumbering.TAU && target < edges.length && blockOf[target] == blockOf[node];
      if (target == edges.length || !weak || (branching && !isInert)) {
        all.add(TransitionSystem.edge(label, target == edges.length ? 0 : blockOf[target]));
      } else if (label == EventNumbering.TAU) {
        all.addElements(all.size(), moves[target]);
      } else {
        for (long reached : silentReach[target]) {
          all.add(TransitionSystem.edge(label, TransitionSystem.target(reached)));
        }
      }
    }
    return TransitionSystem.sortedSet(all.elements(), all.size());
  }

  /** Moves the unsettled nodes that differ from their blocks to new ones, and gives those nodes. */
  private IntList split() {
    Map<Part, Part> parts = new LinkedHashMap<>();
    Part[] partOf = new Part[unsettled.size()];
    for (int i = 0; i < partOf.length; i++) {
      int node = unsettled.getInt(i);
      if (!isAlone(node)) {
        partOf[i] =
            parts.computeIfAbsent(
                new Part(blockOf[node], silentReach[node], moves[node]), first -> first);
        partOf[i].size++;
      }
    }
    keepBlocks(parts.keySet());
    for (Part part : parts.keySet()) {
      boolean stays = part.movesAs(blockMoves.get(part.block));
      part.newBlock = stays ? part.block : addBlock(part.block, part.size, part);
      blockSize.set(part.block, blockSize.getInt(part.block) - (stays ? 0 : part.size));
    }
    IntList moved = new IntArrayList();
    for (int i = 0; i < partOf.length; i++) {
      if (partOf[i] != null && partOf[i].newBlock != partOf[i].block) {
        blockOf[unsettled.getInt(i)] = partOf[i].newBlock;
        moved.add(unsettled.getInt(i));
      }
    }
    return moved;
  }

  /** The members that were not looked at keep a block; if there are none, the largest part does. */
  private void keepBlocks(Set<Part> parts) {
    Int2IntOpenHashMap lookedAt = new Int2IntOpenHashMap(parts.size());
    Int2ObjectMap<Part> largest = new Int2ObjectOpenHashMap<>(parts.size());
    for (Part part : parts) {
      Part rival = largest.get(part.block);
      Part winner = rival != null && rival.size >= part.size ? rival : part;
      largest.put(part.block, winner);
      if (lookedAt.addTo(part.block, part.size) + part.size == blockSize.getInt(part.block)) {
        blockMoves.set(part.block, winner);
      }
    }
  }

  private boolean isAlone(int node) {
    return blockSize.getInt(blockOf[node]) == 1;
  }

  private int addBlock(int parent, int size, @Nullable Part first) {
    blockParent.add(parent);
    blockSize.add(size);
    blockRound.add(rounds);
    blockMoves.add(first);
    return blockSize.size() - 1;
  }

  /** The nodes with a move to one of these, in order, so that τ successors come first. */
  private IntList affectedBy(IntList moved) {
    IntArrayList found = new IntArrayList();
    if (weak) {
      moved.forEach((int node) -> addOnce(node, found));
    }
    if (weak && !branching) {
      addSources(found, true, found);
    }
    addSources(weak ? new IntArrayList(found) : moved, false, found);
    if (weak) {
      addSources(found, true, found);
    }
    Arrays.sort(found.elements(), 0, found.size());
    return found;
  }

  /** Adds the sources of edges to the targets. If the two lists are one, that makes a closure. */
  private void addSources(IntList targets, boolean tauOnly, IntList found) {
    for (int i = 0; i < targets.size(); i++) {
      int node = targets.getInt(i);
      for (int at = firstIncoming[node]; at < firstIncoming[node + 1]; at++) {
        if (!tauOnly || TransitionSystem.label(incoming[at]) == EventNumbering.TAU) {
          addOnce(TransitionSystem.target(incoming[at]), found);
        }
      }
    }
  }

  private void addOnce(int node, IntList found) {
    // Weakly, the moves of a node are also those of the nodes that reach it by τ.
    if (seenInRound[node] != rounds && (weak || !isAlone(node))) {
      seenInRound[node] = rounds;
      found.add(node);
    }
  }
}
