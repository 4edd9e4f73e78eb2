package itree.core.internal.operator;

import itree.core.Event;
import itree.core.internal.merge.MergedMenu;
import itree.core.internal.merge.MergingState;
import itree.core.internal.merge.NaryTerm;
import itree.core.internal.merge.Operands;
import itree.core.internal.merge.OverlapRule;
import itree.core.internal.merge.Synchronisation;
import itree.core.internal.term.Inference;
import itree.core.internal.term.Obstacle;
import itree.core.internal.term.OperandMove;
import itree.core.internal.term.State;
import itree.core.internal.term.Syntax;
import itree.core.internal.term.Term;
import itree.core.internal.term.Visible;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Roscoe's external and sliding choices: a visible event of an operand settles them; its τ does
 * not.
 *
 * <pre>
 * P —a→ P′   gives   P □ Q —a→ P′        and   P ▷ Q —a→ P′
 * P —τ→ P′   gives   P □ Q —τ→ P′ □ Q    and   P ▷ Q —τ→ P′ ▷ Q
 * □ is the same on the right, and always P ▷ Q —τ→ Q
 * </pre>
 *
 * The last rule is an {@link ExitStep} among the operands, and so is an operand's termination.
 */
public final class StandardChoice extends MergingState {
  private enum Operator implements NaryTerm.Operator {
    CHOICE;

    @Override
    public OverlapRule overlap() {
      return OverlapRule.ANY;
    }

    @Override
    public boolean folds() {
      return true;
    }

    @Override
    public Term apply(List<Term> written, List<State> states) {
      return between(states);
    }
  }

  private StandardChoice(MergedMenu merge) {
    super(merge);
  }

  public static Term of(List<Term> operands) {
    return new NaryTerm(Operator.CHOICE, operands);
  }

  /** P ▷ Q. */
  public static Term sliding(Term first, Term second) {
    return given(first, state -> between(List.of(state, new ExitStep(second))));
  }

  private static State between(List<State> states) {
    List<State> live = states.stream().filter(state -> !Visible.isStop(state)).toList();
    if (live.size() == 1 && !(live.get(0) instanceof ExitStep)) {
      return live.get(0);
    }
    return live.isEmpty()
        ? Visible.STOP
        : WideStates.of(Operator.CHOICE, live, widest(live), () -> merging(live));
  }

  private static int widest(List<State> states) {
    int width = 0;
    for (State state : states) {
      width = Math.max(width, state.offers().size());
    }
    return width;
  }

  private static State merging(List<State> live) {
    return new StandardChoice(
        new MergedMenu(
            Operands.of(OverlapRule.ANY, live.stream().map(ExitStep::ifTerminated).toList()),
            Synchronisation.NONE));
  }

  @Override
  public Term after(Event event, int way) {
    OperandMove move = causes(event, way).get(0);
    boolean settles = !event.isInternal() || move.from() instanceof ExitStep;
    return settles ? move : given(move, state -> replacing(move, state));
  }

  /**
   * An operand that became a choice joins this one, so that recursion through τ can close a loop.
   */
  private State replacing(OperandMove move, State state) {
    if (!(state.unlabelled() instanceof StandardChoice inner)
        || inner.children().stream().anyMatch(StandardChoice::isTimeout)) {
      return new StandardChoice(
          merge.after(List.of(move), new State[] {ExitStep.ifTerminated(state)}));
    }
    List<State> all = new ArrayList<>(children());
    all.remove(move.position());
    all.addAll(move.position(), inner.children());
    Set<State> seen = new HashSet<>();
    all.removeIf(
        operand ->
            (operand.offers().isStable() || operand instanceof ExitStep) && !seen.add(operand));
    return between(all);
  }

  private static boolean isTimeout(State operand) {
    return operand instanceof ExitStep escape && !escape.terminates();
  }

  @Override
  public Inference inference(Event event, int way) {
    OperandMove move = causes(event, way).get(0);
    if (move.from() instanceof ExitStep exit) {
      return exit.inference(event, 0);
    } else if (children().stream().anyMatch(StandardChoice::isTimeout)) {
      return event.isInternal()
          ? Inference.roscoe("sliding choice, τ", "P —τ→ P′ gives P ▷ Q —τ→ P′ ▷ Q")
          : Inference.roscoe("sliding choice", "P —a→ P′ gives P ▷ Q —a→ P′");
    }
    return event.isInternal()
        ? Inference.roscoe(
            "external choice, τ", "P —τ→ P′ gives P □ Q —τ→ P′ □ Q, and the same on the right")
        : Inference.roscoe(
            "external choice", "P —a→ P′ gives P □ Q —a→ P′, and the same on the right");
  }

  @Override
  public Obstacle obstacle(Event event) {
    return Obstacle.absent(
        super.obstacle(event).questions().stream()
            .filter(question -> !(children().get(question.position()) instanceof ExitStep))
            .toList());
  }

  @Override
  public Syntax syntax() {
    if (children().size() == 1) {
      return Syntax.infix(" [> ", List.of(Visible.STOP, children().get(0)));
    }
    return Syntax.infix(
        isTimeout(children().get(children().size() - 1)) ? " [> " : " [] ", children());
  }

  @Override
  public boolean isPrefixChoice() {
    return children().stream().allMatch(State::isPrefixChoice);
  }

  @Override
  protected Object[] parts() {
    return new Object[] {merge.operands()};
  }
}
