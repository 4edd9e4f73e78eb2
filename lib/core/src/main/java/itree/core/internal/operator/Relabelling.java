package itree.core.internal.operator;

import itree.core.Channel;
import itree.core.Event;
import itree.core.Removal;
import itree.core.internal.merge.OverlapRule;
import itree.core.internal.support.Abstraction;
import itree.core.internal.term.Inference;
import itree.core.internal.term.Obstacle;
import itree.core.internal.term.Offers;
import itree.core.internal.term.OperandMove;
import itree.core.internal.term.State;
import itree.core.internal.term.Syntax;
import itree.core.internal.term.Term;
import itree.core.internal.term.UnaryState;
import itree.core.internal.term.Wiring;
import itree.core.internal.value.EventMap;
import itree.core.internal.value.Notation;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Relational renaming.
 *
 * <pre>
 * P —a→ P′, a R b   gives   P⟦R⟧ —b→ P′⟦R⟧
 * P —τ→ P′          gives   P⟦R⟧ —τ→ P′⟦R⟧
 * Ret x⟦R⟧ = Ret x
 * </pre>
 *
 * When several enabled events go to one target, the standard semantics allows any, the
 * deterministic one drops the target, and the prioritised one takes the first pair.
 */
public final class Relabelling extends UnaryState {
  /** A renaming in one of the semantics. */
  public record Operator(RenamingRelation relation, OverlapRule overlap) implements Wiring {
    @Override
    public Kind kind() {
      return overlap.kind();
    }

    @Override
    public List<Route> routes(Event event, int position, int operands) {
      return relation.targets(event).stream()
          .map(target -> new Route(target, List.of(), Effect.CONTINUES))
          .toList();
    }

    public Term of(Term operand) {
      return given(operand, state -> apply(state, null));
    }

    private State apply(State operand, @Nullable Relabelling earlier) {
      if (overlap.isDeterministic() && earlier == null) {
        Abstraction.forbid();
      }
      int width = Math.max(relation.clauses().size(), operand.offers().size());
      return operand.result() != null
          ? operand
          : WideStates.of(
              this, List.of(operand), width, () -> new Relabelling(this, operand, earlier));
    }
  }

  private final Operator operator;
  private final Offers inner;
  private final Offers latent;
  private final EventMap<Boolean> dropped;
  private final boolean operandIsSil;

  private Relabelling(Operator operator, State operand, @Nullable Relabelling earlier) {
    super(operand);
    this.operator = operator;
    this.inner = operator.overlap().offersOf(operand);
    this.operandIsSil = operand.isSil();
    if (earlier == null || inner.isOpen() || earlier.inner.isOpen()) {
      Collection<Event> targets = targets(candidates());
      this.latent = Offers.of(targets, this::ways, openInputs());
      this.dropped = redrop(EventMap.empty(), targets);
    } else {
      Collection<Event> targets = targets(inner.changesSince(earlier.inner));
      this.latent = earlier.latent.recount(targets, this::ways);
      this.dropped = redrop(earlier.dropped, targets);
    }
  }

  private Collection<Event> candidates() {
    List<Event> sources = new ArrayList<>(inner.events());
    for (RenamingRelation.Clause clause :
        inner.isOpen() ? operator.relation().clauses() : List.<RenamingRelation.Clause>of()) {
      if (clause.from() instanceof Event event && inner.ways(event) > 0) {
        sources.add(event);
      }
    }
    return sources;
  }

  private Collection<Event> targets(Collection<Event> sources) {
    Set<Event> targets = new HashSet<>();
    sources.forEach(source -> targets.addAll(operator.relation().targets(source)));
    return targets;
  }

  private List<Offers.Open> openInputs() {
    Map<String, Offers.Open> inputs = new TreeMap<>();
    for (Offers.Open input : inner.open()) {
      for (Channel<?> target : operator.relation().targets(input.channel())) {
        inputs.put(target.name(), new Offers.Open(target, false, this::ways));
      }
    }
    return List.copyOf(inputs.values());
  }

  private List<Event> enabledSources(Event target) {
    List<Event> enabled = new ArrayList<>(operator.relation().sources(target));
    enabled.removeIf(source -> inner.ways(source) == 0);
    return enabled;
  }

  /** The events of the operand that may happen as this one. */
  private List<Event> sources(Event target) {
    List<Event> enabled = enabledSources(target);
    if (enabled.size() <= 1 || operator.overlap() == OverlapRule.ANY) {
      return enabled;
    }
    return enabled.subList(0, operator.overlap() == OverlapRule.FIRST ? 1 : 0);
  }

  private int ways(Event target) {
    int ways = 0;
    for (Event source :
        operator.overlap() == OverlapRule.ANY
            ? operator.relation().sources(target)
            : sources(target)) {
      ways += inner.ways(source);
    }
    return ways;
  }

  private EventMap<Boolean> redrop(EventMap<Boolean> earlier, Collection<Event> targets) {
    EventMap.Editor<Boolean> now = earlier.edit();
    if (operator.overlap() == OverlapRule.CANCEL) {
      targets.forEach(target -> now.set(target, enabledSources(target).size() > 1 ? true : null));
    }
    return now.done();
  }

  @Override
  public Wiring wiring() {
    return operator;
  }

  @Override
  public List<OperandMove> causes(Event event, int way) {
    int remaining = way;
    for (Event source : event.isInternal() ? List.<Event>of() : sources(event)) {
      if (remaining < inner.ways(source)) {
        return super.causes(source, remaining);
      }
      remaining -= inner.ways(source);
    }
    return super.causes(event, way);
  }

  @Override
  public List<Removal> removals() {
    return dropped.size() == 0 || operandIsSil
        ? List.of()
        : List.of(new Removal(Removal.Rule.RENAMING, List.copyOf(dropped.events())));
  }

  @Override
  public Offers offers() {
    return operandIsSil ? Offers.SILENT : latent;
  }

  @Override
  public Offers latentOffers() {
    return latent;
  }

  @Override
  public Term over(Term next) {
    return given(next, state -> operator.apply(state, this));
  }

  @Override
  public boolean hasRemovals() {
    return super.hasRemovals() || (dropped.size() > 0 && !operandIsSil);
  }

  @Override
  public Inference inference(Event event, int way) {
    BiFunction<String, String, Inference> rule =
        operator.overlap().isDeterministic() ? Inference::later : Inference::roscoe;
    return event.isInternal()
        ? rule.apply("renaming, τ", "P —τ→ P′ gives P⟦R⟧ —τ→ P′⟦R⟧")
        : rule.apply("renaming", "P —a→ P′, a R b gives P⟦R⟧ —b→ P′⟦R⟧");
  }

  @Override
  public Obstacle obstacle(Event event) {
    List<Event> sources = new ArrayList<>(operator.relation().sources(event));
    if (dropped.get(event) != null) {
      return Obstacle.dropped(
          new Removal(Removal.Rule.RENAMING, List.of(event)),
          Obstacle.Question.of(enabledSources(event)));
    } else if (!sources.contains(event) && (sources.isEmpty() || inner.ways(event) > 0)) {
      sources.add(0, event);
      return new Obstacle(
          Obstacle.Cause.RENAMED,
          "The renaming turns %s into %s."
              .formatted(event, Notation.some(List.copyOf(operator.relation().targets(event)))),
          Obstacle.Question.of(sources));
    }
    return Obstacle.absent(Obstacle.Question.of(sources));
  }

  @Override
  public Syntax syntax() {
    String pairs =
        operator.relation().clauses().stream()
            .limit(Syntax.MOST_OPERANDS)
            .map(clause -> clause.from() + " <- " + clause.to())
            .collect(Collectors.joining(", "));
    return Syntax.postfix(
        operand,
        "[["
            + (pairs.length() <= 24
                ? pairs
                : pairs.split(", ", 2)[0] + (operator.relation().clauses().size() > 1 ? ", …" : ""))
            + "]]");
  }

  @Override
  protected Object[] parts() {
    return new Object[] {operator, operand};
  }
}
