package itree.core.check;

import itree.core.Component;
import itree.core.Event;
import itree.core.ProcessException;
import itree.core.Removal;
import itree.core.internal.compression.Compressor;
import itree.core.internal.support.Blame;
import itree.core.internal.support.Context;
import itree.core.internal.term.State;
import itree.core.internal.term.Term;
import itree.core.internal.transition.Purity;
import itree.core.internal.transition.StatePath;
import itree.core.internal.value.Require;
import itree.core.internal.view.Removals;
import itree.core.internal.view.SequentialComponent;
import itree.core.internal.view.StateLabels;
import itree.core.internal.view.StepCause;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A path that an exploration found, run again on a fresh start of the process by the operators' own
 * equations. It guards against an impure process, and against the search itself.
 */
final class Replay {
  private static final int MOST_CANDIDATES = 1_000;
  private static final int MOST_COMPONENTS = 200;

  /** A state, and the way of the event that led to it from the state before. */
  private record Link(@Nullable Link before, int way, State state) {}

  private final Term process;
  private final StatePath path;
  private final Map<Integer, List<Event>> refusals;
  private final boolean shortest;
  private final String subject;
  private final List<Link> links = new ArrayList<>();

  Replay(Term process, StatePath path, String subject, boolean shortest) {
    this(process, path, Map.of(), subject, shortest);
  }

  /** The refusals are those that are seen before some steps of the path, by step. */
  Replay(
      Term process,
      StatePath path,
      Map<Integer, List<Event>> refusals,
      String subject,
      boolean shortest) {
    this.refusals = refusals;
    this.process = process;
    this.path = path;
    this.shortest = shortest;
    this.subject = subject;

    List<Link> candidates = matching(List.of(() -> new Link(null, 0, process.evaluate())), 0);
    int steps = path.events().size();
    // A path may end in ✓, or in a forbidden event after which the process fails. Neither leads to
    // a state.
    if (steps > 0
        && (path.events().get(steps - 1).isTick() || path.states().apply(steps).isEmpty())) {
      steps--;
    }
    for (int step = 0; step < steps; step++) {
      Event event = path.events().get(step);
      List<Supplier<Link>> options = new ArrayList<>();
      for (Link link : candidates) {
        IntStream.range(0, link.state().offers().ways(event))
            .forEach(
                way ->
                    options.add(
                        () -> new Link(link, way, link.state().after(event, way).evaluate())));
      }
      candidates = matching(options, step + 1);
    }
    for (Link link = candidates.get(0); link != null; link = link.before()) {
      links.add(link);
    }
    Collections.reverse(links);
  }

  /** The option that is the path's state. If identity cannot tell, all that look like it. */
  private List<Link> matching(List<Supplier<Link>> options, int step) {
    Context.poll();
    // Where no user's Java runs, an equal state behaves alike.
    Optional<Link> same =
        options.stream()
            .limit(Context.current().isPure() ? options.size() : 0)
            .flatMap(option -> tried(option).stream())
            .filter(link -> path.isSurely().test(step, link.state()))
            .findFirst();
    return same.isPresent() ? List.of(same.get()) : alike(options, step);
  }

  private static Optional<Link> tried(Supplier<Link> option) {
    try {
      return Optional.of(Blame.on(List::of, option));
    } catch (ProcessException offThePath) {
      // Another way of the same event may fail. The search would have met that later.
      return Optional.empty();
    }
  }

  private List<Link> alike(List<Supplier<Link>> options, int step) {
    Optional<State> expected = path.states().apply(step);
    List<Link> alike = new ArrayList<>();
    State other = null;
    for (Supplier<Link> option : options) {
      Link link = tried(option).orElse(null);
      if (link != null && expected.isPresent() && Purity.lookAlike(link.state(), expected.get())) {
        if (link.state().equals(expected.get())) {
          return List.of(link);
        } else if (alike.size() < MOST_CANDIDATES) {
          alike.add(link);
        }
      }
      other = link == null ? other : link.state();
    }
    if (alike.isEmpty()) {
      throw new ProcessException(
          traceUpTo(step),
          expected.isPresent() && other != null
              ? Purity.differ(expected.get(), other)
              : Require.impure("a counterexample could not be replayed"));
    }
    return alike;
  }

  private List<Event> traceUpTo(int step) {
    return path.events().stream().limit(step).filter(event -> !event.isInternal()).toList();
  }

  List<Event> events() {
    return path.events();
  }

  Map<Integer, List<Event>> refusals() {
    return refusals;
  }

  String subject() {
    return subject;
  }

  List<Event> trace() {
    return path.trace();
  }

  State end() {
    return links.get(links.size() - 1).state();
  }

  /** What the process offers at the end, ✓ included. */
  List<Event> offers() {
    Object result = end().result();
    return result != null
        ? List.of(Event.tick(result))
        : end().offers().sorted().stream().filter(event -> !event.isInternal()).toList();
  }

  List<Removal> removals() {
    return Removals.of(end());
  }

  Counterexample divergence(String endOfSentence) {
    return explained(
        Counterexample.Kind.DIVERGENCE, List.of(), Wording.divergence(this) + endOfSentence);
  }

  Counterexample explained(Counterexample.Kind kind, List<Event> refuses, String explanation) {
    List<Event> events = path.events();
    List<Counterexample.Step> steps = new ArrayList<>();
    List<Event> picks = new ArrayList<>();
    List<SequentialComponent> parts = SequentialComponent.first(end(), MOST_COMPONENTS);
    for (int step = 1; step < links.size(); step++) {
      State from = links.get(step - 1).state();
      Event event = events.get(step - 1);
      StepCause cause = StepCause.of(from, event, links.get(step).way());
      steps.add(
          new Counterexample.Step(
              cause.event(),
              event.isInternal(),
              participants(from, cause, parts),
              StateLabels.of(links.get(step).state()),
              refusals.get(step - 1)));
      if (!event.isInternal()) {
        picks.add(event);
      }
      if (from.offers().ways(event) > 1 || (event.isInternal() && !from.isSil())) {
        picks.add(Event.internal(links.get(step).way() + 1));
      }
    }
    if (steps.size() < events.size()) {
      int last = events.size() - 1;
      steps.add(
          new Counterexample.Step(events.get(last), false, List.of(), "", refusals.get(last)));
    }
    List<Component> components = parts.stream().map(part -> part.describe(end(), null)).toList();

    return new Counterexample(
        kind,
        trace(),
        explanation,
        subject,
        Compressor.current().pinned(process),
        List.copyOf(steps),
        path.cycle(),
        offers(),
        refuses,
        components,
        removals(),
        List.copyOf(picks),
        shortest);
  }

  /**
   * The final components that took part. Where the network has changed since, they are known by
   * name.
   */
  private List<Integer> participants(State from, StepCause cause, List<SequentialComponent> parts) {
    if (from.width() == end().width()) {
      return cause.participants().stream().filter(index -> index < parts.size()).toList();
    }
    Set<String> names =
        cause.participants().stream()
            .map(index -> SequentialComponent.at(from, index).origin())
            .filter(name -> !name.isEmpty())
            .collect(Collectors.toSet());
    return parts.stream()
        .filter(part -> names.contains(part.origin()))
        .map(SequentialComponent::index)
        .toList();
  }
}
