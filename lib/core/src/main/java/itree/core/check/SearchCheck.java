package itree.core.check;

import itree.core.Event;
import itree.core.ModelException;
import itree.core.internal.model.Breach;
import itree.core.internal.model.FreedomMonitor;
import itree.core.internal.model.Monitor;
import itree.core.internal.model.SemanticModel;
import itree.core.internal.search.Dive;
import itree.core.internal.search.Search;
import itree.core.internal.search.Violation;
import itree.core.internal.support.Abstraction;
import itree.core.internal.support.Activities;
import itree.core.internal.support.Budget;
import itree.core.internal.system.NetworkSystem;
import itree.core.internal.system.NormalForm;
import itree.core.internal.term.Term;
import itree.core.internal.transition.EventNumbering;
import itree.core.internal.view.Removals;
import itree.core.sim.Specification;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Deadlock freedom, divergence freedom and refinement, which one {@link Search} decides. */
final class SearchCheck {
  // The search for a shorter trace may meet endless τ steps, so it gets a budget of its own.
  private static final long SHORTENING_STATES = 1_000_000;
  private static final long SHORTENING_FACTOR = 20;

  // A dive that finds anything mostly does so soon, so it gets little of what the search could use.
  private static final double TIME_OF_A_DIVE = 0.25;
  private static final double TIME_NEAR_THE_END = 0.04;
  private static final long DIVING_STATES = 100_000;
  private static final long SEARCHED_FOR_EACH_DIVED = 16;

  /** A process's monitor, and the system of the specification that it follows, if there is one. */
  private record Watch(EventNumbering events, Monitor monitor, @Nullable NetworkSystem allowed) {}

  private final Term process;
  private final String subject;
  private final String specification;
  private final Supplier<Watch> newWatch;
  private final CheckRun run;

  private SearchCheck(
      Term process, String subject, String specification, Supplier<Watch> newWatch, CheckRun run) {
    this.process = process;
    this.subject = subject;
    this.specification = specification;
    this.newWatch = newWatch;
    this.run = run;
  }

  static Optional<Counterexample> property(Term process, Monitor monitor, CheckRun run) {
    Abstraction.allowIf(
        monitor instanceof FreedomMonitor,
        !(monitor instanceof FreedomMonitor free) || free.forbidsDeadlock());
    return new SearchCheck(
            process, run.left(), "", () -> new Watch(new EventNumbering(), monitor, null), run)
        .refute();
  }

  static Optional<Counterexample> refinement(
      Term specification, SemanticModel model, Term implementation, CheckRun run) {
    Abstraction.allowIf(model.allowsAbstraction(), model.observesRefusals());
    Supplier<Watch> newWatch =
        () -> {
          EventNumbering events = new EventNumbering();
          NetworkSystem allowed = new NetworkSystem(specification, events, run.budget());
          return new Watch(events, model.refinementOf(new NormalForm(allowed)), allowed);
        };
    return new SearchCheck(model.observable(implementation), run.right(), run.left(), newWatch, run)
        .refute()
        .map(example -> example.against(new Specification(run.left(), specification)));
  }

  /** When half of a limit is spent, a dive looks for a counterexample to fall back on. */
  private Optional<Counterexample> refute() {
    Watch watch = newWatch.get();
    Search search = new Search(process, watch.events, watch.monitor, run.budget());
    Optional<Violation> nearest = search.nearest(run.budget()::isHalfSpent);
    if (nearest.isPresent() || search.isOver()) {
      return conclude(search, nearest, watch);
    }
    Supplier<Optional<Counterexample>> rest =
        () -> conclude(search, search.nearest(() -> false), watch);
    Optional<Counterexample> deep = during(Activities.Kind.DIVING, () -> dive(search));
    try {
      return deep.isEmpty() ? rest.get() : during(Activities.Kind.SHORTENING, rest).or(() -> deep);
    } catch (Budget.Spent | OutOfMemoryError limit) {
      if (deep.isEmpty()) {
        throw limit;
      }
      run.covered(search.states(), search.transitions());
      return deep;
    }
  }

  private static <T> T during(Activities.Kind kind, Supplier<T> work) {
    return Activities.current().during(new Activities.Activity(kind, kind::toString), work);
  }

  /** It shares no table with the search, which therefore goes on as if there had been no dive. */
  private Optional<Counterexample> dive(Search paused) {
    try {
      return run.budget()
          .attemptAside(
              Math.max(DIVING_STATES, paused.states() / SEARCHED_FOR_EACH_DIVED),
              paused.isWaning() ? TIME_NEAR_THE_END : TIME_OF_A_DIVE,
              () -> {
                Watch own = newWatch.get();
                return new Dive(process, own.events, own.monitor, run.budget())
                    .find()
                    .<Supplier<Counterexample>>map(
                        found -> () -> explained(found, own.monitor, false));
              })
          .flatMap(found -> found.map(Supplier::get));
    } catch (ModelException perhapsBeyondANearerViolation) {
      return Optional.empty();
    }
  }

  private Optional<Counterexample> conclude(
      Search search, Optional<Violation> nearest, Watch watch) {
    Removals.warnOf(search.pathsToRemovals(), subject);
    Optional<Counterexample> found =
        nearest.map(
            violation -> {
              Optional<Violation> shortest = shortest(violation, search, watch);
              return explained(shortest.orElse(violation), watch.monitor, shortest.isPresent());
            });
    if (watch.allowed != null) {
      Removals.warnOf(watch.allowed.pathsToRemovals(), specification);
    }
    run.covered(search.states(), search.transitions());
    return found;
  }

  /** The violation with the fewest steps need not have the fewest visible ones. */
  private Optional<Violation> shortest(Violation nearest, Search search, Watch watch) {
    int length = nearest.path().trace().size();
    if (length <= (watch.monitor.forbidsOnlyEvents() ? 1 : 0) || !search.metTau()) {
      return Optional.of(nearest);
    }
    return run.budget()
        .attempt(
            Math.max(SHORTENING_STATES, SHORTENING_FACTOR * search.states()),
            () ->
                new Search(process, watch.events, watch.monitor, run.budget())
                    .shorterThan(length)
                    .orElse(nearest));
  }

  private Counterexample explained(Violation shown, Monitor monitor, boolean isShortest) {
    Breach breach = monitor.along(shown.path(), shown.breach());
    return explained(
        breach,
        new Replay(process, shown.path(), breach.refusals(), subject, isShortest),
        specification);
  }

  private static Counterexample explained(Breach breach, Replay replay, String specification) {
    List<Event> atIssue = breach.events();
    return switch (breach.kind()) {
      case DEADLOCK ->
          replay.explained(Counterexample.Kind.DEADLOCK, List.of(), Wording.deadlock(replay));
      case DIVERGENCE ->
          replay.divergence(
              specification.isEmpty()
                  ? "."
                  : ", and " + specification + " cannot." + RefusalWording.moral(replay));
      case FORBIDDEN_EVENT ->
          replay.explained(
              Counterexample.Kind.TRACE,
              List.of(),
              Wording.forbiddenEvent(replay, atIssue, specification));
      case FORBIDDEN_REFUSAL ->
          replay.explained(
              Counterexample.Kind.REFUSAL,
              atIssue,
              Wording.forbiddenRefusal(replay, atIssue, specification));
    };
  }
}
