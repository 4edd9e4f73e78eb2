package itree.core.check;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongList;
import itree.core.Event;
import itree.core.internal.model.SemanticModel;
import itree.core.internal.support.Abstraction;
import itree.core.internal.system.NetworkSystem;
import itree.core.internal.system.NormalForm;
import itree.core.internal.system.TransitionSystem;
import itree.core.internal.system.Traversal;
import itree.core.internal.term.Term;
import itree.core.internal.transition.EventNumbering;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** Looks through the normal form for an event that may be both performed and refused. */
final class DeterminismCheck {
  private final NetworkSystem system;
  private final NormalForm normalForm;
  private final SemanticModel model;

  private DeterminismCheck(NetworkSystem system, SemanticModel model) {
    this.system = system;
    this.normalForm = new NormalForm(system);
    this.model = model;
  }

  static Optional<Counterexample> decide(Term process, SemanticModel model, CheckRun run) {
    Abstraction.allowIf(model.allowsAbstraction(), true);
    NetworkSystem system = new NetworkSystem(process, new EventNumbering(), run.budget());
    DeterminismCheck check = new DeterminismCheck(system, model);
    Traversal nodes = Traversal.from(check.normalForm, check.normalForm.start());
    OptionalInt faulty =
        nodes.find(
            node -> {
              run.budget().reached(node);
              return check.culprit(node).isPresent();
            });
    run.covered(system, run.left());
    return faulty.stream()
        .mapToObj(node -> check.explained(process, node, nodes.wayTo(node), run.left()))
        .findFirst();
  }

  /** A member of the node that diverges, or that refuses what another offers. */
  private OptionalInt culprit(int node) {
    int possible = normalForm.initials(node).length;
    return Arrays.stream(normalForm.members(node))
        .filter(
            member ->
                diverges(member)
                    || (system.isStable(member) && system.initials(member).length < possible))
        .findFirst();
  }

  private boolean diverges(int state) {
    return model.observesDivergence() && system.diverges(state);
  }

  private Counterexample explained(Term process, int node, LongList wayToNode, String subject) {
    int culprit = culprit(node).orElseThrow();
    IntList trace = IntArrayList.toList(wayToNode.longStream().mapToInt(TransitionSystem::label));
    LongList way = system.way(0, trace, culprit);
    if (diverges(culprit)) {
      return new Replay(process, system.divergence(way), subject, true).divergence(".");
    }
    int[] offered = system.initials(culprit);
    List<Event> refused =
        system
            .events()
            .sorted(
                Arrays.stream(normalForm.initials(node))
                    .filter(label -> Arrays.binarySearch(offered, label) < 0)
                    .toArray());
    Replay replay = new Replay(process, system.path(way), subject, true);
    return replay.explained(
        Counterexample.Kind.NONDETERMINISM,
        refused,
        Wording.nondeterminism(replay, refused.get(0)));
  }
}
