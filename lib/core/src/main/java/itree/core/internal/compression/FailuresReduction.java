package itree.core.internal.compression;

import static itree.core.internal.system.TransitionSystem.label;
import static itree.core.internal.system.TransitionSystem.target;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import itree.core.internal.support.Abstraction;
import itree.core.internal.system.NumberedSystem;
import itree.core.internal.system.Quotient;
import itree.core.internal.system.TauCycles;
import itree.core.internal.system.TransitionSystem;
import itree.core.internal.system.Traversal;
import itree.core.internal.term.Terminable;
import itree.core.internal.transition.EventNumbering;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * FDR's {@code normal} and {@code diamond}. A node stands for a set of states that is closed under
 * τ, and has all their events. Unless it is deterministic, it also has a τ to a stable state for
 * each least set of events that they offer, and a τ to itself if one of them diverges. So it keeps
 * the traces, the stable failures and the divergences, and nothing more. Where the check cannot see
 * refusals, it leaves out those stable states too.
 */
final class FailuresReduction {
  /** The sets of states can be exponentially many, so it gives up after this much for each edge. */
  private static final int MOST_WORK_PER_EDGE = 50;

  /** A set of states or, with an acceptance, the stable state in which it offers just that. */
  private record Node(IntList members, @Nullable IntList acceptance) {}

  private final CompressedProcess source;
  private final boolean joinsTargets;
  private final boolean keepsRefusals = Abstraction.current().keepsRefusals();
  private final TauCycles cycles;
  private final NumberedSystem<Node> nodes;
  private final Int2ObjectMap<Node> closures = new Int2ObjectOpenHashMap<>();
  private long work;

  private FailuresReduction(CompressedProcess source, boolean joinsTargets) {
    this.source = source;
    this.joinsTargets = joinsTargets;
    this.cycles = new TauCycles(source::tauTarget);
    this.nodes = new NumberedSystem<>(closure(IntList.of(0)), node -> node, this::successors);
  }

  /** The reduced process, if that is smaller. */
  static Optional<CompressedProcess> of(Compression compression, CompressedProcess source) {
    if (!source.hasTau()
        && (compression.method == Compression.Method.DIAMOND || source.hasDistinctLabels())) {
      return Optional.empty();
    }
    long[] all =
        IntStream.range(0, source.size())
            .mapToObj(source::edges)
            .flatMapToLong(Arrays::stream)
            .toArray();
    // An offer to terminate is no ordinary event, and the timed operators may need its very state.
    int offer = source.events.label(Terminable.OFFER);
    if (Arrays.stream(all).anyMatch(edge -> label(edge) == offer)) {
      return Optional.empty();
    }
    FailuresReduction reduction =
        new FailuresReduction(source, compression.method == Compression.Method.NORMAL);
    if (Traversal.from(reduction.nodes, 0)
        .find(any -> reduction.work > MOST_WORK_PER_EDGE * (all.length + 1L))
        .isPresent()) {
      return Optional.empty();
    }
    long[][] graph =
        IntStream.range(0, reduction.nodes.size())
            .mapToObj(reduction.nodes::edges)
            .toArray(long[][]::new);
    Arrays.setAll(graph, node -> TransitionSystem.sortedSet(graph[node], graph[node].length));
    return Optional.of(
            CompressedProcess.quotient(
                compression, graph, source.events, Quotient.Bisimilarity.STRONG))
        .filter(reduced -> reduced.size() < source.size());
  }

  private Node closure(IntList states) {
    int[] members = Traversal.tauClosure(source, states);
    work += members.length;
    return new Node(IntArrayList.wrap(members), null);
  }

  private void successors(Node node, NumberedSystem.Sink<Node> sink) {
    Int2ObjectMap<IntList> targets = new Int2ObjectOpenHashMap<>(8);
    for (int i = 0; i < node.members().size(); i++) {
      for (long edge : source.edges(node.members().getInt(i))) {
        work++;
        if (label(edge) != EventNumbering.TAU) {
          targets.computeIfAbsent(label(edge), (int any) -> new IntArrayList(2)).add(target(edge));
        }
      }
    }
    IntList offered =
        node.acceptance() != null
            ? node.acceptance()
            : resolve(node, sorted(targets.keySet()), sink);
    for (int label : offered) {
      IntList after = targets.getOrDefault(label, IntList.of());
      if (source.events.event(label).isTick()) {
        sink.add(label, node);
      } else if (joinsTargets) {
        sink.add(label, closure(after));
      } else {
        earliest(after)
            .forEach(
                (int target) ->
                    sink.add(
                        label,
                        closures.computeIfAbsent(
                            target, (int state) -> closure(IntList.of(state)))));
      }
    }
  }

  private static IntList sorted(IntSet labels) {
    int[] all = labels.toIntArray();
    Arrays.sort(all);
    return IntArrayList.wrap(all);
  }

  /** Adds the τ steps of a set of states, and gives the labels that it must offer itself. */
  private IntList resolve(Node node, IntList labels, NumberedSystem.Sink<Node> sink) {
    List<IntList> acceptances = new ArrayList<>();
    if (keepsRefusals) {
      for (int[] least : source.leastOffers(node.members().toIntArray())) {
        acceptances.add(IntArrayList.wrap(least));
      }
    }
    // Termination is a signal: it is a state of its own, even if the node may also deadlock.
    labels
        .intStream()
        .filter(label -> source.events.event(label).isTick())
        .mapToObj(IntList::of)
        .filter(tick -> !acceptances.contains(tick))
        .forEach(acceptances::add);
    boolean diverges = node.members().intStream().anyMatch(cycles::diverges);
    IntList own = new IntArrayList(labels);
    if (!diverges && acceptances.equals(List.of(own))) {
      return own;
    } else if (diverges) {
      sink.add(EventNumbering.TAU, node);
    }
    for (IntList acceptance : acceptances) {
      sink.add(EventNumbering.TAU, new Node(node.members(), acceptance));
      own.removeAll(new IntOpenHashSet(acceptance));
    }
    return own;
  }

  /** Those that no other reaches by τ. The source is a quotient, so its τ cycles are loops. */
  private IntList earliest(IntList states) {
    if (states.size() == 1) {
      return states;
    }
    IntList next = new IntArrayList();
    for (int i = 0; i < states.size(); i++) {
      for (long edge : source.edges(states.getInt(i))) {
        if (label(edge) != EventNumbering.TAU) {
          break;
        } else if (target(edge) != states.getInt(i)) {
          next.add(target(edge));
        }
      }
    }
    IntSet passedOver = new IntOpenHashSet(closure(next).members());
    IntList earliest = new IntArrayList();
    for (int i = 0; i < states.size(); i++) {
      if (passedOver.add(states.getInt(i))) {
        earliest.add(states.getInt(i));
      }
    }
    return earliest;
  }
}
