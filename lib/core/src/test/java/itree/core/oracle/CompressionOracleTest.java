package itree.core.oracle;

import static itree.core.check.Checks.bisimilar;
import static itree.core.check.Checks.check;
import static itree.core.check.Checks.refinement;
import static itree.core.oracle.Equations.small;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import itree.core.Channel;
import itree.core.Csp;
import itree.core.EventSet;
import itree.core.ITree;
import itree.core.Standard;
import itree.core.Unit;
import itree.core.check.CheckResult;
import itree.core.check.Checks;
import itree.core.check.Counterexample;
import itree.core.check.Model;
import itree.core.graph.Graph;
import itree.core.internal.bridge.Terms;
import itree.core.internal.bridge.TimedTerms;
import itree.core.internal.support.Abstraction;
import itree.core.internal.support.Context;
import itree.core.sim.Snapshot;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;

/**
 * FDR's normal and diamond keep failures and divergences, and are used only where that is enough.
 */
class CompressionOracleTest extends RandomTerms {
  private static final List<UnaryOperator<ITree<Object>>> ABSTRACTING =
      List.of(Terms::normal, Terms::diamond);

  @Seeded
  void theyKeepTheTracesFailuresAndDivergences(@ForAll("standardSystems") Expr term) {
    Lts rules = Oracle.meaning(term);
    int weak = small(Observed.states(Standard.compress(term.tree(), Graph.Minimise.WEAK))).size();
    boolean gains = false;
    for (UnaryOperator<ITree<Object>> compress : ABSTRACTING) {
      Lts compressed = abstracted(compress.apply(term.tree()), true);
      Equations.assertEquivalent(rules, compressed, Model.T, Model.F, Model.FD);
      gains |= compressed.size() < weak;
    }
    Statistics.label("smaller than by weak bisimulation")
        .collect(gains)
        .coverage(cases -> cases.check(true).count(count -> count > 0));
  }

  @Seeded
  void whereRefusalsAreUnseenTheyStillKeepTheTracesAndDivergences(
      @ForAll("standardSystems") Expr term) {
    Lts rules = Oracle.meaning(term);
    boolean gains = false;
    for (UnaryOperator<ITree<Object>> compress : ABSTRACTING) {
      Lts compressed = abstracted(compress.apply(term.tree()), false);
      Equations.assertEquivalent(rules, compressed, Model.T);
      assertThat(NaiveChecker.divergence(compressed)).isEqualTo(NaiveChecker.divergence(rules));
      gains |= compressed.size() < abstracted(compress.apply(term.tree()), true).size();
    }
    Statistics.label("smaller than with refusals")
        .collect(gains)
        .coverage(cases -> cases.check(true).count(count -> count > 0));
  }

  /** No operator may make traces or divergences out of the refusals that were left out. */
  @Seeded
  void norDoesAnOperatorMissThoseRefusals(
      @ForAll("standard") Expr left,
      @ForAll("standard") Expr right,
      @ForAll("sets") EventSet events) {
    List<BinaryOperator<ITree<Object>>> operators =
        List.of(
            Standard::choice,
            Standard::slidingChoice,
            Standard::interrupt,
            (p, q) -> p.then(q),
            (p, q) -> Csp.exception(p, events, q),
            (p, q) -> TimedTerms.synchronisingChoice(List.of(p, q), events, false),
            (p, q) -> TimedTerms.synchronisingInterrupt(p, events, q, false),
            (p, q) -> Standard.hide(Standard.parallel(p, events, q), events).map(any -> Unit.UNIT));
    for (BinaryOperator<ITree<Object>> operator : operators) {
      Lts plain = small(Observed.states(operator.apply(left.tree(), right.tree())));
      Lts compressed =
          abstracted(operator.apply(Terms.normal(left.tree()), Terms.diamond(right.tree())), false);
      Equations.assertEquivalent(plain, compressed, Model.T);
      assertThat(NaiveChecker.divergence(compressed)).isEqualTo(NaiveChecker.divergence(plain));
    }
  }

  private static Lts abstracted(ITree<Object> compression, boolean observesRefusals) {
    return Context.current()
        .analysing()
        .enter(
            () -> {
              Abstraction.allowIf(true, observesRefusals);
              return small(Observed.states(compression));
            });
  }

  /** A helper's failure is dropped, so the thread that does its task again must be stopped too. */
  @Test
  void anUnsoundAbstractionStopsEveryThreadThatMeetsIt() {
    Context.current()
        .analysing()
        .enter(
            () -> {
              Abstraction.current().noteUse();
              assertThatThrownBy(Abstraction::forbid).isInstanceOf(Abstraction.Unsound.class);
              return assertThatThrownBy(Abstraction::forbid)
                  .isInstanceOf(Abstraction.Unsound.class);
            });
  }

  private static final Channel<Unit> A = Csp.event("a");
  private static final Channel<Unit> B = Csp.event("b");
  private static final Channel<Unit> C = Csp.event("c");

  /** It offers a stably only beside b, but its normal form need not show that. */
  private static ITree<Unit> redundant() {
    ITree<Unit> both = Standard.choice(Csp.prefix(A, Csp.stop()), Csp.prefix(B, Csp.stop()));
    return Standard.internalChoice(both, Csp.prefix(B, Csp.stop()), Csp.stop());
  }

  @Test
  void aCheckOfFailuresUsesTheNormalForm() {
    CheckResult plain = check(refinement(Csp.run(A, B), Model.T, redundant()));
    CheckResult normal = check(refinement(Csp.run(A, B), Model.T, Terms.normal(redundant())));
    assertThat(List.of(plain.states(), normal.states())).containsExactly(4L, 2L);
  }

  @Test
  void priorityAndBisimilaritySeeNoNormalForm() {
    ITree<Unit> urgent = Standard.prioritise(Terms.normal(redundant()), List.of(C, A));
    assertThat(check(refinement(Csp.run(B), Model.T, urgent)).counterexample().trace())
        .hasToString("[a]");
    assertThat(
            check(
                    bisimilar(
                        Terms.normal(redundant()),
                        Standard.compress(redundant(), Graph.Minimise.WEAK)))
                .passed())
        .isTrue();
  }

  @Test
  void aCounterexampleThroughANormalFormCanBeSimulated() {
    ITree<Unit> late =
        Standard.internalChoice(Csp.prefix(C, redundant()), Csp.prefix(C, Csp.run(B)));
    Counterexample found =
        check(Checks.deadlockFree(Csp.prefix(A, Terms.normal(late)))).counterexample();
    assertThat(found.simulate().snapshot().status()).isEqualTo(Snapshot.Status.DEADLOCKED);
  }

  private static ITree<Unit> count(int n, int most) {
    return Csp.call(
        "Count",
        List.of(n),
        () ->
            n == most
                ? Csp.stop()
                : Csp.vis(Csp.channel("w", Csp.range(0, 15)), any -> count(n + 1, most)));
  }

  @Test
  void anEndlessProcessIsUsedAsItIsAndTheCheckSaysSo() {
    ITree<Unit> endless = Standard.compress(count(0, -1), Graph.Minimise.STRONG);
    CheckResult result =
        check(Checks.divergenceFree(Standard.parallel(endless, EventSet.ALL, count(0, 3))));
    assertThat(result.require().reason()).contains("compression of Count(0) was given up");
  }

  @Test
  void compressionsNestToAnyDepth() {
    ITree<Unit> nested = Csp.run(A);
    for (int depth = 0; depth < 2_000; depth++) {
      nested =
          Terms.normal(
              Standard.interleave(
                  nested, Csp.rec("Two", self -> Csp.prefix(A, Csp.prefix(A, self)))));
    }
    assertThat(check(Checks.deadlockFree(nested)).require().states()).isEqualTo(1);
  }
}
