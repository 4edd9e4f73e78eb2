package itree.cspm;

import static org.assertj.core.api.Assertions.assertThat;

import itree.core.ModelException;
import itree.core.check.CheckResult;
import itree.core.check.Limits;
import itree.cspm.internal.bytecode.HotCode;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Bytecode must show in nothing but the time: not in a value, a verdict, a count or a message. */
class BytecodeTest {
  private static final int RUNS = Integer.getInteger("bytecode.runs", 120);
  private static final int AT_ONCE = 0;
  private static final int NEVER = Integer.MAX_VALUE;

  private static final String HELPERS =
      """
      datatype Shape = Dot | Box.{0..2}.Bool
      channel c : {0..2}
      Once = c.0 -> STOP
      id(x) = x
      first((x, _)) = x
      from(n) = <n> ^ from(n + 1)
      loop(n) = loop(n + 1)
      nth(0, <x>^_) = x
      nth(n, <_>^s) = nth(n - 1, s)
      fib(n) = if n < 2 then n else fib(n - 1) + fib(n - 2)
      pick(b, x, y) = if b then x else y
      """;

  @Test
  void randomScriptsGiveWhatTheInterpreterDoes() {
    int before = HotCode.TRANSLATED.get();
    for (int seed = 0; seed < RUNS; seed++) {
      assertAgree(RandomTypedScript.wellTyped(seed).text);
      assertAgree(RandomTypedScript.withSlip(seed).text);
    }
    assertThat(HotCode.TRANSLATED.get() - before).isGreaterThan(2 * RUNS);
  }

  /** Each is tried for several values of a and b, at which some fail, overflow or never end. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "(a + b, a - b, a * b, -a)",
        "(a / b, a % b)",
        "(a < b, a <= b, a > b, a >= b, a == b, a != b)",
        "(<a> < <a, b>, {a} <= {b}, (a, b) > (b, a), <a> >= <b>, <a> != <b>)",
        "(a < 0 and b < 0, a < 0 or b < 0, not (a < 0 and b < 0), not (a < 0 or not (b < 0)))",
        "b != 0 and a / b > 0",
        "pick(b == 0, 0, a / b)",
        "pick(true, a, loop(b))",
        "first((a, head(<>)))",
        "nth(3, from(a % 5))",
        "nth(a % 4, <1, 2, 3>)",
        "fib(22 + a % 2)",
        "(#<a, b>, null(<a>), tail(<a, b>), <a> ^ <b>, <x + 1 | x <- <a, b>, x < 3>)",
        "head(tail(<a>))",
        "let h = head(<x | x <- <a>, x > 0>) within if a > 0 then h else b",
        "let (x, <y>) = (a, <b>) within x - y",
        "let (0, y) = (a, b) within y",
        "let (x, 0) = (a, b) within if a > 0 then x else 1",
        "let even(0) = true⏎even(n) = odd(n - 1)⏎odd(0) = b > 0⏎odd(n) = even(n - 1) within even(a % 9)",
        "let f(<>) = 0⏎f(<x>) = 1⏎f(s^<x>) = x within f(<y | y <- <a, b>, y > 0>)",
        "let f(Dot) = 0⏎f(Box.w.true) = w⏎f(all @@ Box._._) = 7 within f(if a < 0 then Dot else Box.(a % 4).(b > 0))",
        "let f(c.x) = x⏎f(_) = 5 within f(c.(a % 3))",
        "let f({}) = 0⏎f({x}) = x⏎f(_) = 2 within f({a, b})",
        "let add(x)(y) = x - y within add(a)(b)",
        "(\\ x @ x - a)(b)",
        "(card({a, b}), member(a, {0..3}), mapLookup((| a => 1, 0 => b |), 0))",
        "if a then 1 else 2",
        "<a> ^ b",
        "if a > 0 then Once else let x = Once within x",
        "id(if a > 0 then STOP else c!0 -> STOP)",
      })
  void expressionsGiveWhatTheInterpreterDoes(String expression) {
    List<String> numbers = List.of("0", "1", "-1", "7", "2147483647", "(-2147483647 - 1)");
    StringBuilder script = new StringBuilder(HELPERS + "test(a, b) = " + expression + "\n");
    numbers.forEach(
        a -> numbers.forEach(b -> script.append("print id(test(%s, %s))\n".formatted(a, b))));
    assertAgree(script.toString());
  }

  /** The order of the ways of an event decides which of the shortest counterexamples is found. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "c.0 -> P(n + 1) [] c.0 -> P(n + 2) [] c.0 -> P(n + 3)",
        "c.0 -> P(n + 1) [] c.0 -> P(n + 1) [] c.0 -> P(n + 2)",
        "c.0 -> P(n + 1) [] c.0 -> P(n + 2) [] c.0 -> P(1 + n)",
        "c.0 -> P(n + 1) [] (if n > 0 then c.0 -> P(n + 2) else STOP) [] c.0 -> P(n + 3)",
        "(let m = n + 2 within c.0 -> P(m)) [] c.0 -> P(n + 1)",
        "[] i : {1..3} @ c!(n % 3) -> P(n + i)",
        "c?x -> P(n + x) [] c?x:{n % 3} -> c!x -> P(n + 3)",
        "c$x -> P(n + x)",
        "c!(n / 2) -> P(n + 1)",
        "c.0 -> P(n + 1) [] c.1 -> P(if n == 3 then head(<>) else n)",
        "c.0 -> P(n + 1) [] c.1 -> P(if n == 3 then n + true else n)",
        "[] e : {| c |} @ e -> (if e == (c.1) then P(n + 1) else let m = n within P(m))",
      })
  void menusGiveWhatTheInterpreterDoes(String menu) {
    assertAgree(
        HELPERS
            + "P(n) = n < 7 & (%s)\nassert P(0) :[deadlock free]\nassert P(0) :[divergence free]\nassert P(0) :[deterministic]"
                .formatted(menu));
  }

  @Test
  void largeMachinesHaveTheStatesOfTheirModels() {
    for (int seed = 0; seed < 12; seed++) {
      RandomMachine machine = new RandomMachine(seed);
      int translated = HotCode.TRANSLATED.get();
      int dropped = HotCode.DROPPED.get();
      List<Claim> claims = load(machine.text(), AT_ONCE).claims();
      CheckResult whole = claims.get(0).check().require();
      assertThat(whole.states())
          .as(machine.text())
          .isEqualTo(machine.states())
          .isGreaterThan(5_000);
      assertThat(claims.get(1).check().counterexample().trace()).hasSize(machine.depth() + 1);
      assertThat(HotCode.TRANSLATED.get()).isGreaterThan(translated);
      assertThat(HotCode.DROPPED.get()).as(machine.text()).isEqualTo(dropped);
      assertAgree(machine.text());
    }
  }

  private static void assertAgree(String text) {
    assertThat(outcomes(text, AT_ONCE)).as(text).isEqualTo(outcomes(text, NEVER));
  }

  private static List<String> outcomes(String text, int uses) {
    Script script;
    try {
      script = load(text, uses);
    } catch (ModelException refused) {
      assertThat(text).as(refused.getMessage()).doesNotStartWith(HELPERS);
      return List.of();
    }
    return Stream.concat(
            script.prints().stream().map(print -> outcome(print::value)),
            script.claims().stream()
                .map(
                    claim -> outcome(() -> all(claim.check(Limits.DEFAULT.withMaxStates(50_000))))))
        .toList();
  }

  private static String all(CheckResult result) {
    return result
        + " "
        + result.transitions()
        + (result.counterexample() == null ? "" : result.counterexample().steps());
  }

  private static String outcome(Supplier<?> work) {
    try {
      return String.valueOf(work.get());
    } catch (ModelException mistake) {
      return "Mistake: " + mistake.getMessage();
    }
  }

  private static Script load(String text, int uses) {
    System.setProperty("itree.usesBeforeBytecode", String.valueOf(uses));
    try {
      return Scripts.load(new Session(), "cell", text);
    } finally {
      System.clearProperty("itree.usesBeforeBytecode");
    }
  }
}
