package itree.core.internal.network;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import itree.core.Event;
import itree.core.ModelException;
import itree.core.internal.storage.BitLayout;
import itree.core.internal.support.Context;
import itree.core.internal.term.Wiring;
import itree.core.internal.transition.EventNumbering;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A subtree of operators of one semantics, none of them a priority or a chase, compiled to rules of
 * the form "these leaves, each with this slot, together perform that label". They are the moves of
 * the standard semantics, and grow as the leaves show new labels.
 */
final class RuleBlock implements NetworkStage {
  /**
   * Joining many interleavings can multiply rules without end. Past this size we stop compiling.
   */
  private static final long MOST_CELLS = 20_000_000;

  private static final Rule[] NO_RULES = {};

  /** In place of a leaf, it says that the next number is a note. */
  private static final int NOTE = -1;

  /** The rank of a visible event. */
  static final int VISIBLE = Integer.MAX_VALUE;

  /**
   * A rule, filed under its first leaf and slot.
   *
   * @param rank for a τ, the joint that makes it. The deterministic semantics takes the lowest
   * @param hidden for a τ that a joint makes, the label that it hides
   * @param note that of the {@link Restructuring} that it causes, or 0
   * @param partners a (leaf, slot) pair for each other leaf that takes part
   * @param testedLeaf with testedSlot, the pair that is tried first: a partner, if there is any
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Rule(
      int number,
      int label,
      int rank,
      int hidden,
      int note,
      int leaf,
      int slot,
      int[] partners,
      int testedLeaf,
      int testedSlot) {}

  /** Some leaves together offer a label at a joint. Among the members, a pair may be a note. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Offer(int joint, int label, int hidden, int[] members) {}

  private final Skeleton skeleton;
  private final EventNumbering numbering;
  private final int[] jointOfLeaf;
  private final int[] slotsCompiled;
  private final int[] menuWidths;

  /** For a parallel joint and a shared label, what each operand has offered so far. */
  private final Map<Long, Map<Integer, List<int[]>>> offered = new HashMap<>();

  private final BitSet leading = new BitSet();
  private int count;
  private long cells;
  private boolean abandoned;

  // Read by the workers' inner loop.
  final Rule[][][] byLeafAndSlot;
  final Rule[][][] tauByLeafAndSlot;
  Rule[] all = new Rule[4];

  /** The field of the first leaf. Rules number the leaves from there. */
  final int firstField;

  final int leaves;

  /** The bits of the places that the leaves are in. */
  final int opening;

  /** The leaves that some rule is filed under, in order. */
  int[] leaders = {};

  final boolean deterministic;

  /** The first leaf and the end of each operand whose termination an operator awaits. */
  final int[] awaited;

  boolean hasNotes;

  private final int firstJoint;

  /** The tables of the leaves. */
  final ComponentTable[] components;

  final MoveRows[] moveRows;

  /** So many leaves come before the first hiding, so a Sil among them goes before all else. */
  final int leavesBeforeHiding;

  /** These rules in a quicker form, for as long as that holds. */
  @Nullable UnrolledRules unrolled;

  /** Another quicker form, for where that one does not apply. */
  @Nullable RuleSieve sieve;

  /** How many more states must be expanded before it pays to make a sieve. */
  private long statesUntilSieve;

  private long memberships;

  RuleBlock(Skeleton whole, int top, ComponentTable[] allComponents, EventNumbering numbering) {
    this.skeleton = whole.beneath(top);
    this.numbering = numbering;
    this.jointOfLeaf = skeleton.leafJoints();
    this.leaves = jointOfLeaf.length;
    this.firstField = BitLayout.FIRST_LEAF + whole.firstLeaf(top);
    this.components = Arrays.copyOfRange(allComponents, whole.firstLeaf(top), whole.endLeaf(top));
    this.moveRows =
        Arrays.stream(components).map(component -> component.moves).toArray(MoveRows[]::new);
    this.slotsCompiled = new int[leaves];
    this.menuWidths = new int[leaves];
    this.byLeafAndSlot = new Rule[leaves][0][];
    this.tauByLeafAndSlot = new Rule[leaves][0][];
    this.opening =
        Arrays.stream(jointOfLeaf)
            .map(joint -> skeleton.joint(joint).place().bit())
            .reduce(0, (a, b) -> a | b);
    this.firstJoint = whole.firstBeneath(top);
    this.deterministic =
        firstJoint(wiring -> wiring.kind() == Wiring.Kind.DETERMINISTIC).isPresent();
    this.awaited =
        IntStream.range(0, skeleton.size() - 1)
            .filter(joint -> skeleton.wiring(skeleton.parent(joint)).awaitsTermination())
            .flatMap(joint -> IntStream.of(skeleton.firstLeaf(joint), skeleton.endLeaf(joint)))
            .toArray();
    this.leavesBeforeHiding =
        skeleton.endLeaf(firstJoint(Wiring::hides).orElse(skeleton.size() - 1));
  }

  private OptionalInt firstJoint(Predicate<Wiring> test) {
    return IntStream.range(0, skeleton.size())
        .filter(joint -> !skeleton.isLeaf(joint) && test.test(skeleton.wiring(joint)))
        .findFirst();
  }

  @Override
  public Expansion.Outcome fire(Expansion expansion, long[] state, int at) {
    return expansion.matcher.fire(this, state, at, false);
  }

  /** Whether a rule has a leaf beneath this joint. */
  boolean passesThrough(Rule rule, int joint) {
    boolean found = isBeneath(rule.leaf(), joint);
    for (int i = 0; i < rule.partners().length && !found; i += 2) {
      found = isBeneath(rule.partners()[i], joint);
    }
    return found;
  }

  private boolean isBeneath(int leaf, int joint) {
    return skeleton.firstLeaf(joint) <= leaf && leaf < skeleton.endLeaf(joint);
  }

  int size() {
    return count;
  }

  /** Whether the rules are incomplete, so that every state must be expanded from the equations. */
  boolean isAbandoned() {
    return abandoned;
  }

  /** Notes that so many states are about to be expanded. */
  void expect(int states) {
    if (sieve != null && !sieve.makeRoom(this)) {
      sieve = null;
    } else if (statesUntilSieve > 0 && leaves > 1 && !abandoned) {
      statesUntilSieve -= states;
      sieve = statesUntilSieve <= 0 ? RuleSieve.of(this) : null;
    }
  }

  /** Adds the rules for the slots that the components have gained. */
  void catchUp() {
    Arrays.setAll(menuWidths, leaf -> moveRows[leaf].averageMenu());
    for (int leaf = 0; leaf < leaves && !abandoned; leaf++) {
      IntList labels = components[leaf].labelOfSlot;
      byLeafAndSlot[leaf] = withRoomFor(labels.size(), byLeafAndSlot[leaf]);
      tauByLeafAndSlot[leaf] = withRoomFor(labels.size(), tauByLeafAndSlot[leaf]);
      for (int slot = slotsCompiled[leaf]; slot < labels.size() && !abandoned; slot++) {
        compile(
            new Offer(
                jointOfLeaf[leaf],
                labels.getInt(slot),
                EventNumbering.TAU,
                new int[] {leaf, slot}));
      }
      slotsCompiled[leaf] = labels.size();
    }
    leaders = leaders.length == leading.cardinality() ? leaders : leading.stream().toArray();
  }

  private static Rule[][] withRoomFor(int slots, Rule[][] bySlot) {
    if (slots <= bySlot.length) {
      return bySlot;
    }
    Rule[][] longer = Arrays.copyOf(bySlot, Math.max(slots, 2 * bySlot.length));
    Arrays.fill(longer, bySlot.length, longer.length, NO_RULES);
    return longer;
  }

  private static void file(Rule rule, Rule[][] bySlot, int slot) {
    bySlot[slot] = Arrays.copyOf(bySlot[slot], bySlot[slot].length + 1);
    bySlot[slot][bySlot[slot].length - 1] = rule;
  }

  private void compile(Offer fromLeaf) {
    Deque<Offer> rising = new ArrayDeque<>(List.of(fromLeaf));
    try {
      while (!rising.isEmpty() && !abandoned) {
        raise(rising.removeFirst(), rising);
      }
    } catch (ModelException misfit) {
      // A renaming does not fit this event. The equations will say so, if it is ever enabled.
      abandoned = true;
    }
  }

  /** Passes an offer through the operator above it. */
  private void raise(Offer offer, Deque<Offer> rising) {
    int above = skeleton.parent(offer.joint());
    if (offer.label() == EventNumbering.TAU || above < 0) {
      add(offer, offer.label() == EventNumbering.TAU ? offer.joint() : VISIBLE);
      return;
    }
    Event event = numbering.event(offer.label());
    for (Wiring.Route route :
        skeleton
            .wiring(above)
            .routes(event, skeleton.position(offer.joint()), skeleton.joint(above).children())) {
      for (int[] members :
          route.partners().isEmpty() ? List.of(offer.members()) : join(offer, route.partners())) {
        rising.add(
            new Offer(
                above,
                numbering.label(route.result()),
                offer.label(),
                noted(members, route, offer.joint())));
      }
    }
  }

  private int[] noted(int[] members, Wiring.Route route, int operand) {
    int note =
        Restructuring.note(
            route.effect(), firstJoint + operand, firstJoint + skeleton.parent(operand));
    return note == 0
        ? members
        : IntStream.concat(Arrays.stream(members), IntStream.of(NOTE, note)).toArray();
  }

  /** Every way to complete a new offer with the earlier ones of its partners. */
  private List<int[]> join(Offer offer, List<Integer> partners) {
    int position = skeleton.position(offer.joint());
    Map<Integer, List<int[]>> byOperand =
        offered.computeIfAbsent(
            HashCommon.mix((long) skeleton.parent(offer.joint()) << 32 | offer.label()),
            unused -> new HashMap<>(4));
    byOperand.computeIfAbsent(position, unused -> new ArrayList<>(1)).add(offer.members());
    if (byOperand.size() < partners.size()) {
      return List.of();
    }
    List<IntArrayList> combinations = List.of(new IntArrayList());
    for (int partner : partners) {
      List<int[]> options =
          partner == position
              ? List.of(offer.members())
              : byOperand.getOrDefault(partner, List.of());
      List<IntArrayList> longer = new ArrayList<>();
      for (IntArrayList prefix : combinations) {
        for (int[] members : options) {
          IntArrayList combination = options.size() == 1 ? prefix : prefix.clone();
          combination.addElements(combination.size(), members);
          longer.add(combination);
          cells += options.size() == 1 ? members.length : combination.size();
        }
        if (cells > MOST_CELLS) {
          abandoned = true;
          return List.of();
        }
      }
      combinations = longer;
    }
    return combinations.stream().map(IntArrayList::toIntArray).toList();
  }

  /**
   * A rule is tried whenever its first leaf offers it, so a leaf that offers everything should not
   * be first.
   */
  private int[] narrowestFirst(int[] members) {
    int best = 0;
    for (int i = 2; i < members.length; i += 2) {
      best = 2 * menuWidths[members[i]] < menuWidths[members[best]] ? i : best;
    }
    int[] ordered = members.clone();
    IntArrays.swap(ordered, 0, best, 2);
    return ordered;
  }

  private void add(Offer offer, int rank) {
    IntList leavesAndSlots = new IntArrayList();
    int note = 0;
    for (int i = 0; i < offer.members().length; i += 2) {
      if (offer.members()[i] == NOTE) {
        note = Restructuring.both(note, offer.members()[i + 1]);
      } else {
        leavesAndSlots.addElements(leavesAndSlots.size(), offer.members(), i, 2);
      }
    }
    hasNotes |= note != 0;
    int[] members = narrowestFirst(leavesAndSlots.toIntArray());
    int tested = members.length > 2 ? 2 : 0;
    Rule rule =
        new Rule(
            count,
            offer.label(),
            rank,
            offer.hidden(),
            note,
            members[0],
            members[1],
            Arrays.copyOfRange(members, 2, members.length),
            members[tested],
            members[tested + 1]);
    all = count < all.length ? all : Arrays.copyOf(all, 2 * count);
    all[count++] = rule;
    file(rule, byLeafAndSlot[members[0]], members[1]);
    if (rank != VISIBLE) {
      file(rule, tauByLeafAndSlot[members[0]], members[1]);
    }
    leading.set(members[0]);
    sieve = null;
    memberships += members.length / 2;
    statesUntilSieve = 1 + memberships / 2;

    Context.poll();
  }
}
