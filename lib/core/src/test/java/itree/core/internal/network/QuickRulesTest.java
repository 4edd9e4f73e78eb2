package itree.core.internal.network;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntList;
import itree.core.internal.storage.BitLayout;
import itree.core.internal.term.Term;
import itree.core.internal.transition.EventNumbering;
import itree.core.oracle.Expr;
import itree.core.oracle.RandomTerms;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;

/**
 * Most random searches end before their rules are unrolled or sifted, so this does that afterwards.
 */
class QuickRulesTest extends RandomTerms {
  private static final int MOST_STATES = 200;
  private static final int ENOUGH_TO_UNROLL = 1_000_000;

  @Property(seed = "2021", tries = 1000)
  void patternsGiveTheMovesOfTheRules(@ForAll("systems") Expr term) {
    RuleMatcher matcher =
        compare(term, (space, state) -> {}, moves -> moves.stream().sorted().toList());
    Statistics.label("unrolled")
        .collect(matcher.unrolledStates > 0)
        .coverage(cases -> cases.check(true).percentage(share -> share > 20));
  }

  @Property(seed = "2021", tries = 500, shrinking = ShrinkingMode.OFF)
  void aSieveGivesThemInTheirOrder(@ForAll("networks") Expr term) {
    assertSifts(term);
  }

  /** These have several words of rules, wide menus or many partners. */
  @Property(seed = "2021", tries = 60, shrinking = ShrinkingMode.OFF)
  void soItDoesInLargeNetworks(@ForAll("largeOrWideNetworks") Expr term) {
    assertSifts(term);
  }

  @Provide
  Arbitrary<Expr> largeOrWideNetworks() {
    return Arbitraries.oneOf(largeNetworks(), wideNetworks());
  }

  private static void assertSifts(Expr term) {
    // Any evaluation drops the unrolled rules, and leaves the sieve.
    RuleMatcher matcher =
        compare(term, (space, state) -> space.expandLeaves(IntList.of(state)), moves -> moves);
    Statistics.label("sifted")
        .collect(matcher.siftedStates > 0)
        .coverage(cases -> cases.check(true).percentage(share -> share > 20));
  }

  private static RuleMatcher compare(
      Expr term, BiConsumer<StateSpace, Integer> beforeEach, UnaryOperator<List<String>> seen) {
    StateSpace space =
        new StateSpace(Term.of(term.tree()), new EventNumbering(), 0, () -> 1, false);
    int states = 0;
    for (; states < Math.min(MOST_STATES, space.table().size()); states++) {
      MoveBuffer moves = space.movesOf(states, label -> true, state -> List.of());
      for (int move = 0; move < moves.count; move++) {
        space.table().add(moves.targets, move * space.layout().words, states);
      }
    }
    // This brings the rules of every skeleton up to date.
    IntStream.range(0, states)
        .forEach(state -> space.movesOf(state, label -> true, any -> List.of()));
    MoveBuffer buffer = new MoveBuffer();
    var byRules =
        IntStream.range(0, states).mapToObj(state -> moves(space, state, buffer)).toList();
    assertThat(buffer.expansion.matcher.unrolledStates + buffer.expansion.matcher.siftedStates)
        .isZero();
    for (int state = 0; state < states; state++) {
      space.expect(state, ENOUGH_TO_UNROLL);
      beforeEach.accept(space, state);
      assertThat(seen.apply(moves(space, state, buffer))).isEqualTo(seen.apply(byRules.get(state)));
    }
    return buffer.expansion.matcher;
  }

  private static List<String> moves(StateSpace space, int state, MoveBuffer moves) {
    moves.count = 0;
    assertThat(space.expand(state, moves)).isEqualTo(StateSpace.Outcome.DONE);
    BitLayout layout = space.layout();
    return IntStream.range(0, moves.count)
        .mapToObj(
            move ->
                "%d %s %d %d"
                    .formatted(
                        moves.labels[move],
                        Arrays.toString(layout.unpack(moves.targets, move * layout.words)),
                        moves.tick,
                        moves.removals))
        .toList();
  }
}
