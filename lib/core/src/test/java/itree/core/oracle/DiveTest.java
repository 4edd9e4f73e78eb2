package itree.core.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import itree.core.Channel;
import itree.core.Csp;
import itree.core.ITree;
import itree.core.Standard;
import itree.core.Unit;
import itree.core.check.CheckResult;
import itree.core.check.Checks;
import itree.core.check.Counterexample;
import itree.core.check.Limits;
import itree.core.check.Model;
import itree.core.check.Verdict;
import itree.core.internal.model.StableFailuresModel;
import itree.core.internal.search.Dive;
import itree.core.internal.search.Violation;
import itree.core.internal.support.Budget;
import itree.core.internal.system.NetworkSystem;
import itree.core.internal.system.NormalForm;
import itree.core.internal.term.Term;
import itree.core.internal.transition.EventNumbering;
import itree.core.sim.Snapshot;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;

/** A dive's counterexamples are true ones, and are used only where the search cannot end. */
class DiveTest extends RandomTerms {
  private static final int CELLS = 24;
  private static final Channel<Integer> UP = Csp.channel("up", Csp.range(0, CELLS));

  /** In a small system it visits every state, so it must agree with the naive checker. */
  @Seeded
  void itFindsWhatTheNaiveCheckerDoes(@ForAll("standardSystems") Expr term, @ForAll long seed) {
    Expr near = Oracle.near(term, seed);
    Lts impl = Oracle.meaning(term);
    Lts spec = Oracle.meaning(near);
    EventNumbering events = new EventNumbering();
    NormalForm allowed =
        new NormalForm(new NetworkSystem(Term.of(near.tree()), events, Budget.unlimited()));
    Optional<Violation> found =
        new Dive(
                Term.of(term.tree()),
                events,
                new StableFailuresModel().refinementOf(allowed),
                Budget.unlimited())
            .find();
    assertThat(found.isPresent())
        .isEqualTo(NaiveChecker.refinement(spec, Model.F, impl).isPresent());
    if (found.isPresent()) {
      List<String> trace = Oracle.labels(found.get().path().trace());
      assertThat(Behaviour.of(impl).after(trace).isPossible()).isTrue();
      assertThat(
              NaiveChecker.breaksRefinement(
                  Behaviour.of(spec).after(trace), Model.F, Behaviour.of(impl).after(trace)))
          .isTrue();
    }
    Statistics.label("found")
        .collect(found.isPresent())
        .coverage(cases -> cases.check(true).percentage(share -> share > 15));
  }

  /** It has 2 to the power of this many states, and ends when each cell has moved. */
  private static ITree<Unit> cells(int count, ITree<Unit> end) {
    return Standard.interleave(Csp.range(1, count), i -> Csp.prefix(UP.build(i), end));
  }

  private static CheckResult withinStates(long states, ITree<Unit> process) {
    return Checks.deadlockFree(process, Model.F).check(Limits.DEFAULT.withMaxStates(states));
  }

  @Test
  void aDeadlockBeyondTheLimitIsFoundAndNotCalledShortest() {
    Counterexample found = withinStates(300_000, cells(CELLS, Csp.stop())).counterexample();
    assertThat(found.trace()).hasSize(CELLS);
    assertThat(found.shortest()).isFalse();
    assertThat(found.simulate().snapshot().status()).isEqualTo(Snapshot.Status.DEADLOCKED);
  }

  @Test
  void aSearchThatEndsAfterTheDiveGivesWhatItWouldHaveGiven() {
    ITree<Unit> cells = cells(18, Csp.stop());
    CheckResult dived = withinStates(300_000, cells);
    assertThat(dived.counterexample().shortest()).isTrue();
    assertThat(dived).hasToString(withinStates(10_000_000, cells).toString());
  }

  @Test
  void aDiveThatFindsNothingProvesNothing() {
    ITree<Unit> idle = Csp.run(UP.build(0));
    assertThat(withinStates(300_000, cells(CELLS, idle)).verdict()).isEqualTo(Verdict.UNKNOWN);
    assertThat(withinStates(300_000, cells(18, idle)).require().states()).isEqualTo(1 << 18);
  }

  @Test
  void aSmallLimitOnStatesIsKept() {
    assertThat(withinStates(5_000, cells(CELLS, Csp.stop())).verdict()).isEqualTo(Verdict.UNKNOWN);
  }
}
