package itree.core.internal.network;

import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import it.unimi.dsi.fastutil.objects.ObjectArrays;
import itree.core.internal.storage.BitLayout;
import itree.core.internal.storage.StateTable;
import itree.core.internal.term.State;
import itree.core.internal.term.Term;
import itree.core.internal.transition.EventNumbering;
import itree.core.internal.transition.FailedState;
import itree.core.internal.transition.Purity;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A process as vectors of numbers: which skeleton, and the state of each leaf. {@link #fire} finds
 * a vector's moves from tables alone, on any thread. All else runs users' code, and so stays on the
 * thread that asked for the search.
 */
final class CompiledNetwork {

  private final EventNumbering numbering;
  private final Map<List<Object>, Integer> skeletonNumbers = new HashMap<>();
  private CompiledSkeleton[] skeletons = {};
  private ComponentTable[] components = {};

  /** How many slots the components have in all. Rules are complete only for one such number. */
  private long version;

  private final Set<CompiledSkeleton> specialised = new HashSet<>();
  private long sinceLastChange;

  CompiledNetwork(EventNumbering numbering) {
    this.numbering = numbering;
  }

  int fields() {
    return BitLayout.FIRST_LEAF + components.length;
  }

  /** How many values a field, other than the observer's, has had so far. */
  int values(int field) {
    return field == BitLayout.SKELETON
        ? skeletonNumbers.size()
        : components[field - BitLayout.FIRST_LEAF].size();
  }

  int[] encode(State state) {
    Skeleton skeleton = Skeleton.of(state, NetworkPlace.OUTERMOST);
    int[] vector = new int[BitLayout.FIRST_LEAF + skeleton.leaves()];
    vector[BitLayout.SKELETON] = number(skeleton);
    int leaf = 0;
    for (int joint : skeleton.leafJoints()) {
      vector[BitLayout.FIRST_LEAF + leaf] =
          components[leaf++].number(skeleton.joint(joint).state());
    }
    return vector;
  }

  private int number(Skeleton skeleton) {
    if (skeleton.leaves() > components.length) {
      components =
          Stream.concat(
                  Arrays.stream(components),
                  Stream.generate(() -> new ComponentTable(numbering, () -> version++)))
              .limit(skeleton.leaves())
              .toArray(ComponentTable[]::new);
    }
    int known = skeletonNumbers.size();
    int number = skeletonNumbers.computeIfAbsent(skeleton.key(), key -> known);
    if (number == known) {
      skeletons = ObjectArrays.grow(skeletons, known + 1);
      skeletons[number] = new CompiledSkeleton(skeleton, components, numbering);
    }
    return number;
  }

  State decode(int[] vector) {
    return FailedState.evaluate(
        () ->
            skeletons[vector[BitLayout.SKELETON]].skeleton.over(
                leaf -> components[leaf].state(vector[BitLayout.FIRST_LEAF + leaf])));
  }

  boolean isSurely(int[] vector, State candidate) {
    Skeleton parts = Skeleton.of(candidate, NetworkPlace.OUTERMOST);
    int[] joints = parts.leafJoints();
    return parts.key().equals(skeletons[vector[BitLayout.SKELETON]].skeleton.key())
        && IntStream.range(0, joints.length)
            .allMatch(
                leaf ->
                    components[leaf].numberOfKnown(parts.joint(joints[leaf]).state())
                        == vector[BitLayout.FIRST_LEAF + leaf]);
  }

  /** Expands the leaves of these states, on all cores if that is allowed. Tells how many it did. */
  int expandLeaves(IntList states, StateTable table, BitLayout layout) {
    LongSet seen = new LongOpenHashSet(states.size());
    LongList unexpanded = new LongArrayList();
    for (int i = 0; i < states.size(); i++) {
      long[] page = table.page(states.getInt(i));
      int at = table.offset(states.getInt(i));
      int leaves = skeletons[layout.get(page, at, BitLayout.SKELETON)].leafJoints.length;
      for (int leaf = 0; leaf < leaves; leaf++) {
        int local = layout.get(page, at, BitLayout.FIRST_LEAF + leaf);
        if (!components[leaf].isExpanded(local) && seen.add(LeafRound.entry(leaf, local))) {
          unexpanded.add(LeafRound.entry(leaf, local));
        }
      }
    }
    LeafRound.expandAll(components, unexpanded);
    return unexpanded.size();
  }

  /** Compiles a skeleton's rules for all that its leaves are known to offer. */
  void catchUp(int skeleton) {
    if (skeletons[skeleton].version != version) {
      skeletons[skeleton].catchUp(version);
    }
  }

  /** Evaluates the component's target that a move is waiting for. */
  void fill(MoveBuffer moves, int move) {
    int hole = ~moves.notes[move];
    components[moves.holes.getInt(hole)].fill(
        moves.holes.getInt(hole + 1), moves.holes.getInt(hole + 2));
  }

  /**
   * Notes that so many states, this one first, are about to be expanded. Once they outnumber those
   * of the components, with no change in between, it pays to specialise the rules.
   */
  void expect(int states, BitLayout layout, long[] first, int at) {
    CompiledSkeleton compiled = skeletons[layout.get(first, at, BitLayout.SKELETON)];
    compiled.expect(states);
    if (compiled.version == version && !specialised.contains(compiled)) {
      sinceLastChange += states;
      if (sinceLastChange > Arrays.stream(components).mapToLong(ComponentTable::size).sum()) {
        compiled.specialise(layout);
        specialised.add(compiled);
        sinceLastChange = 0;
      }
    }
  }

  /**
   * A component that has nearly as many states as the whole meets each about once, and so would
   * seldom read a row again.
   */
  void forgetSpentRows(int statesOfTheWhole) {
    for (ComponentTable component : components) {
      if (component.size() > statesOfTheWhole - statesOfTheWhole / 8 && component.hasManyRows()) {
        generalise();
        component.moves.forget();
      }
    }
  }

  /** Must be called before a component or the layout changes. */
  void generalise() {
    specialised.forEach(CompiledSkeleton::generalise);
    specialised.clear();
    sinceLastChange = 0;
  }

  /** Adds a packed state's moves to the buffer. Unless it is done, they mean nothing. */
  Expansion.Outcome fire(BitLayout layout, long[] state, int at, MoveBuffer moves) {
    CompiledSkeleton compiled = skeletons[layout.get(state, at, BitLayout.SKELETON)];
    if (compiled.version != version) {
      return Expansion.Outcome.UNPREPARED;
    }
    Expansion expansion = moves.expansion;
    expansion.layout = layout;
    Expansion.Outcome outcome = compiled.fire(expansion, state, at);
    if (outcome == Expansion.Outcome.DONE
        && (expansion.spawning != 0 || compiled.mayLeaveNotes())) {
      for (int move = moves.first; move < moves.count; move++) {
        boolean mayChange =
            moves.notes[move] > 0 || (moves.notes[move] == 0 && expansion.spawning != 0);
        if (moves.notes[move] == Restructuring.SEVERAL) {
          return Expansion.Outcome.IRREGULAR;
        } else if (mayChange && !restructure(expansion, move)) {
          outcome = Expansion.Outcome.UNPREPARED;
        }
      }
    }
    return outcome;
  }

  /**
   * Gives a move's target the skeleton that it has come to. It fails if a table lacks something.
   */
  private boolean restructure(Expansion expansion, int move) {
    MoveBuffer moves = expansion.moves;
    BitLayout layout = expansion.layout;
    int at = move * layout.words;
    for (int noted = moves.notes[move]; ; noted = 0) {
      CompiledSkeleton from = skeletons[layout.get(moves.targets, at, BitLayout.SKELETON)];
      int note = noted != 0 ? noted : openingLeaf(from, layout, moves.targets, at);
      if (note == 0) {
        moves.notes[move] = 0;
        return true;
      }
      int joint = Restructuring.jointOf(note);
      int local =
          from.skeleton.isLeaf(joint)
              ? layout.get(moves.targets, at, BitLayout.FIRST_LEAF + from.skeleton.firstLeaf(joint))
              : 0;
      long key = (long) note << 32 | local;
      Restructuring change = from.restructurings.get(key);
      if (change == null) {
        expansion.need(
            () ->
                from.restructurings.computeIfAbsent(
                    key, (long any) -> plan(from.skeleton, note, local)));
        return false;
      } else if (change.apply(expansion, move, components) != Expansion.Outcome.DONE) {
        return false;
      }
    }
  }

  /** The note of the first leaf that has become a network, or 0. */
  private int openingLeaf(CompiledSkeleton compiled, BitLayout layout, long[] state, int at) {
    for (int leaf = 0; leaf < compiled.leafJoints.length; leaf++) {
      int joint = compiled.leafJoints[leaf];
      int local = layout.get(state, at, BitLayout.FIRST_LEAF + leaf);
      if (components[leaf].opens(local, compiled.skeleton.joint(joint).place().bit())) {
        return Restructuring.note(Restructuring.Cause.OPENS, joint);
      }
    }
    return 0;
  }

  private Restructuring plan(Skeleton from, int note, int local) {
    int joint = Restructuring.jointOf(note);
    Supplier<Term> leaf = () -> components[from.firstLeaf(joint)].state(local);
    return switch (Restructuring.causeOf(note)) {
      case OPENS -> becomes(from, joint, leaf);
      case THROWS -> becomes(from, joint, from.wiring(joint)::handler);
      case TAKES_OVER ->
          from.isLeaf(joint)
              ? becomes(from, from.parent(joint), leaf)
              : replacing(from, from.parent(joint), from.beneath(joint), from.firstLeaf(joint));
    };
  }

  /**
   * A subtree becomes one state. The unary operators above it are applied by their equations, which
   * may merge them with those of the state, as recursion through hiding needs.
   */
  private Restructuring becomes(Skeleton from, int subtree, Supplier<Term> term) {
    State state = Purity.evaluate(term, 1);
    int joint = subtree;
    while (from.parent(joint) >= 0
        && from.joint(from.parent(joint)).children() == 1
        && !(state instanceof FailedState)) {
      joint = from.parent(joint);
      State operator = from.joint(joint).state();
      List<State> operand = List.of(state);
      state = FailedState.evaluate(() -> operator.withChildren(operand));
    }
    return replacing(
        from, joint, Skeleton.of(state, from.joint(joint).place()), Restructuring.CONSTANT);
  }

  /**
   * The replacement's leaves are those from this one on or, if they are constant, its own states.
   */
  private Restructuring replacing(Skeleton from, int joint, Skeleton replacement, int firstSource) {
    Skeleton to = from.replacing(joint, replacement);
    int number = number(to);
    int first = from.firstLeaf(joint);
    int[] sources = new int[to.leaves()];
    int[] constants = new int[to.leaves()];
    Arrays.setAll(sources, leaf -> leaf < first ? leaf : leaf + from.leaves() - to.leaves());
    int leaf = first;
    for (int inner : replacement.leafJoints()) {
      boolean isConstant = firstSource == Restructuring.CONSTANT;
      sources[leaf] = isConstant ? Restructuring.CONSTANT : firstSource + leaf - first;
      constants[leaf] = isConstant ? components[leaf].number(replacement.joint(inner).state()) : 0;
      leaf++;
    }
    return new Restructuring(number, sources, constants);
  }
}
