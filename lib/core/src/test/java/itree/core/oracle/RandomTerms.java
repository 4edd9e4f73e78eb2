package itree.core.oracle;

import itree.core.Csp;
import itree.core.Event;
import itree.core.EventSet;
import itree.core.ITree;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Provide;

/**
 * The random values of the properties. The system property {@code itree.seed} gives other terms.
 */
public abstract class RandomTerms {
  private static final long SEED = Long.getLong("itree.seed", 0);
  private static final List<Op> MIXED =
      Stream.concat(Op.PAPER.stream(), Op.STANDARD.stream()).toList();

  /** Terms and networks of the paper's operators. */
  @Provide
  Arbitrary<Expr> paperSystems() {
    return systems(Op.PAPER);
  }

  @Provide
  Arbitrary<Expr> standardSystems() {
    return systems(Op.STANDARD);
  }

  /** Networks of sequential components, in one semantics. */
  @Provide
  Arbitrary<Expr> networks() {
    return terms(
        (random, size) ->
            Generator.overAnyEvents(random, random.nextBoolean() ? Op.PAPER : Op.STANDARD)
                .network(2 + size / 2));
  }

  /** Networks under the operators that are not static. */
  @Provide
  Arbitrary<Expr> wrappedNetworks() {
    return terms(
        (random, size) ->
            Expr.of(Op.MU, Generator.overAnyEvents(random, Op.STANDARD).wrapped(1 + size / 3)));
  }

  /** The same, with a component that offers every event at once. */
  @Provide
  protected Arbitrary<Expr> wideNetworks() {
    return terms(
        (random, size) ->
            Expr.of(
                Op.MU, Generator.overAnyEvents(random, Op.STANDARD).widened().wrapped(size / 4)));
  }

  /** Networks too large for the naive rules. */
  @Provide
  protected Arbitrary<Expr> largeNetworks() {
    return terms(
        (random, size) -> {
          Generator generator =
              Generator.overManyEvents(random, random.nextInt(3) == 0 ? Op.PAPER : Op.STANDARD);
          return random.nextInt(3) == 0 ? generator.chorus() : generator.crowd();
        });
  }

  /** Systems of either semantics, or of both. */
  @Provide
  Arbitrary<Expr> systems() {
    return Arbitraries.oneOf(
        paperSystems(), standardSystems(), mixedSystems(), standardOverPaper());
  }

  /** Both semantics in one term: at random, or one in a layer over the other. */
  @Provide
  Arbitrary<Expr> mixedSystems() {
    return Arbitraries.oneOf(systems(MIXED), layered(Op.PAPER, Op.STANDARD), standardOverPaper());
  }

  /** The mix that has naive rules: Roscoe's, over the paper's trees. */
  @Provide
  Arbitrary<Expr> standardOverPaper() {
    return layered(Op.STANDARD, Op.PAPER);
  }

  private static Arbitrary<Expr> layered(List<Op> above, List<Op> below) {
    return terms(
        (random, size) ->
            Generator.overFewEvents(random, above, false)
                .over(Generator.overFewEvents(random, below, false), 1 + size / 4));
  }

  @Provide
  Arbitrary<Expr> timedPaperSystems() {
    return timed(Op.PAPER, Op.TIMED_PAPER);
  }

  @Provide
  Arbitrary<Expr> timedStandardSystems() {
    return timed(Op.STANDARD, Op.TIMED_STANDARD);
  }

  @Provide
  Arbitrary<Expr> timedSystems() {
    return Arbitraries.oneOf(timedPaperSystems(), timedStandardSystems(), timedStandardSystems());
  }

  private static Arbitrary<Expr> timed(List<Op> untimed, List<Op> timed) {
    List<Op> operators = Stream.of(untimed, timed, timed).flatMap(List::stream).toList();
    return terms(
        (random, size) -> {
          Generator generator = Generator.overTime(random, operators);
          return random.nextBoolean()
              ? generator.term(2 + size)
              : generator.over(generator, 1 + size / 4);
        });
  }

  /** Small trees for the variables of a law. They share the events a, b and c. */
  @Provide
  protected Arbitrary<Expr> paper() {
    return terms((random, size) -> Generator.overFewEvents(random, Op.PAPER, true).term(size % 6));
  }

  /** Small processes of standard CSP, which return only the unit value. */
  @Provide
  protected Arbitrary<Expr> standard() {
    return terms(
        (random, size) -> Generator.overFewEvents(random, Op.STANDARD, false).term(size % 5));
  }

  /** The trees of a Kleisli tree, one for each result. */
  @Provide
  protected Arbitrary<List<Expr>> kleisliTrees() {
    return paper().list().ofSize(Expr.RESULTS);
  }

  protected static Function<Object, ITree<Object>> function(List<Expr> kleisli) {
    List<ITree<Object>> trees = kleisli.stream().map(Expr::tree).toList();
    return result -> trees.get(Compiler.number(result));
  }

  /** τⁿ P. */
  protected static <R> ITree<R> taus(int count, ITree<R> tree) {
    return count == 0 ? tree : Csp.sil(taus(count - 1, tree));
  }

  protected static List<Event> joined(List<Event> first, List<Event> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  /** The events a, b and c. */
  @Provide
  protected Arbitrary<Event> anEvent() {
    return Arbitraries.of("a", "b", "c").map(Compiler.BOUNDED::event);
  }

  /** Sets of those events. */
  @Provide
  protected Arbitrary<EventSet> sets() {
    return Arbitraries.subsetOf("a", "b", "c")
        .map(names -> Compiler.BOUNDED.set(new Names(List.copyOf(names), false)));
  }

  private static Arbitrary<Expr> systems(List<Op> operators) {
    return terms(
        (random, size) -> {
          Generator generator = Generator.overAnyEvents(random, operators);
          return random.nextBoolean() ? generator.term(2 + size) : generator.network(1 + size / 2);
        });
  }

  private static Arbitrary<Expr> terms(BiFunction<Random, Integer, Expr> generate) {
    return Arbitraries.fromGenerator(
        source -> {
          Random random = new Random(source.nextLong() ^ SEED);
          return new Shrinking(generate.apply(random, random.nextInt(12)));
        });
  }
}
