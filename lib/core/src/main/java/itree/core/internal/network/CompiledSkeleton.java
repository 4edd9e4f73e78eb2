package itree.core.internal.network;

import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import itree.core.internal.storage.BitLayout;
import itree.core.internal.term.Wiring;
import itree.core.internal.transition.EventNumbering;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The stages that give the moves of one {@link Skeleton}: a block of rules wherever there can be
 * one.
 */
final class CompiledSkeleton {
  private static final int MOST_UNROLLED_STATES = 1 << 11;

  final Skeleton skeleton;
  final int[] leafJoints;

  /** By a move's note and, where that is of a leaf, the leaf's state. */
  final Long2ObjectMap<Restructuring> restructurings = new Long2ObjectOpenHashMap<>(2);

  private final NetworkStage[] stages;
  private final List<RuleBlock> blocks = new ArrayList<>();
  private final List<ChaseRun> chases = new ArrayList<>();

  /** The version of the components that the rules are complete for. */
  long version = -1;

  /** What the operators of a subtree have in common. */
  private record Summary(boolean isBlock, boolean deterministic) {}

  CompiledSkeleton(Skeleton skeleton, ComponentTable[] components, EventNumbering numbering) {
    this.skeleton = skeleton;
    this.leafJoints = skeleton.leafJoints();
    Summary[] summaries = new Summary[skeleton.size()];
    for (int joint = 0; joint < summaries.length; joint++) {
      summaries[joint] = summarise(joint, summaries);
    }
    List<NetworkStage> all = new ArrayList<>();
    for (int joint = 0; joint < summaries.length; joint++) {
      int parent = skeleton.parent(joint);
      if (!summaries[joint].isBlock()) {
        addOperator(joint, all, numbering);
      } else if (parent < 0 || !summaries[parent].isBlock()) {
        blocks.add(new RuleBlock(skeleton, joint, components, numbering));
        all.add(blocks.get(blocks.size() - 1));
      }
    }
    this.stages = all.toArray(NetworkStage[]::new);
  }

  /**
   * A deterministic block chooses among its moves at the end, so no other semantics may follow in
   * it.
   */
  private Summary summarise(int joint, Summary[] summaries) {
    if (skeleton.isLeaf(joint)) {
      return new Summary(true, false);
    }
    Wiring wiring = skeleton.wiring(joint);
    List<Summary> below =
        Arrays.stream(skeleton.children(joint)).mapToObj(child -> summaries[child]).toList();
    boolean deterministic = below.stream().anyMatch(Summary::deterministic);
    boolean dependsOnState = wiring.precedence() != null || wiring.chasesTau();
    boolean suitsDeterministic = wiring.isStatic() && wiring.kind() != Wiring.Kind.STANDARD;
    return new Summary(
        !dependsOnState
            && below.stream().allMatch(Summary::isBlock)
            && (!deterministic || suitsDeterministic),
        deterministic || wiring.kind() == Wiring.Kind.DETERMINISTIC);
  }

  private void addOperator(int joint, List<NetworkStage> all, EventNumbering numbering) {
    Wiring.Precedence precedence = skeleton.wiring(joint).precedence();
    if (precedence != null) {
      all.add(new PriorityStage(precedence, numbering));
    }
    if (skeleton.wiring(joint).chasesTau()) {
      chases.add(new ChaseRun(blocks.get(blocks.size() - 1), numbering));
    }
    all.add(new OperatorStage(skeleton, joint, numbering));
  }

  boolean mayLeaveNotes() {
    return stages.length > 1 || blocks.get(0).hasNotes;
  }

  /** Adds a state's moves to the buffer, with their notes. */
  Expansion.Outcome fire(Expansion expansion, long[] state, int at) {
    expansion.operands = 0;
    expansion.spawning = 0;
    for (NetworkStage stage : stages) {
      Expansion.Outcome outcome = stage.fire(expansion, state, at);
      if (outcome != Expansion.Outcome.DONE) {
        return outcome;
      }
    }
    // Only the equations know the result of a process that has terminated.
    Expansion.Outcome outcome =
        expansion.running[0] ? Expansion.Outcome.DONE : Expansion.Outcome.IRREGULAR;
    for (int i = 0; i < chases.size() && outcome == Expansion.Outcome.DONE; i++) {
      outcome = chases.get(i).apply(expansion, state, at);
    }
    return outcome;
  }

  /** Adds the rules for what the components have gained. */
  void catchUp(long newVersion) {
    blocks.forEach(RuleBlock::catchUp);
    chases.forEach(ChaseRun::catchUp);
    version = newVersion;
  }

  void expect(int states) {
    blocks.forEach(block -> block.expect(states));
  }

  /** Makes the shortcuts that hold until a component or the layout changes. */
  void specialise(BitLayout layout) {
    chases.forEach(ChaseRun::specialise);
    for (RuleBlock block : blocks) {
      if (layout.words == 1
          && block.leaves > 1
          && !block.isAbandoned()
          && Arrays.stream(block.components).noneMatch(ComponentTable::hasHoles)
          && Arrays.stream(block.components).mapToLong(ComponentTable::size).sum()
              <= MOST_UNROLLED_STATES) {
        block.unrolled = UnrolledRules.of(block, layout);
      }
    }
  }

  void generalise() {
    blocks.forEach(block -> block.unrolled = null);
    chases.forEach(ChaseRun::generalise);
  }
}
