package itree.cspm;

import static org.assertj.core.api.Assertions.assertThat;

import itree.core.check.CheckResult;
import itree.core.check.Checks;
import itree.core.check.Counterexample;
import itree.core.check.Model;
import itree.core.check.Verdict;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** A claim builds each wide state once. The same check from Java builds it at every move. */
class WideMenusTest {
  @Test
  void sharedStatesBehaveAsThoseThatAreBuiltAgain() {
    Set<Verdict> verdicts = EnumSet.noneOf(Verdict.class);
    for (int seed = 0; seed < 25; seed++) {
      String script = script(new Random(seed));
      Session session = Scripts.session(script);
      CheckResult shared = session.claim("Spec [F= Impl").check();
      CheckResult built =
          Checks.refinement(session.process("Spec"), Model.F, session.process("Impl")).check();
      assertThat(facts(shared)).as(script).isEqualTo(facts(built));
      verdicts.add(shared.verdict());
    }
    assertThat(verdicts).containsExactly(Verdict.PASS, Verdict.FAIL);
  }

  private static List<?> facts(CheckResult result) {
    Counterexample found = result.counterexample();
    return List.of(
        result.verdict(),
        result.states(),
        result.transitions(),
        found == null ? "" : found.trace());
  }

  /** Each process is renamed in two ways, and is the operand of several choices. */
  private static String script(Random random) {
    return """
        channel c, d : {0..69}
        channel e : {0..2}
        In(n) = c?x -> P((x + n * %d) %% 3)
        P(n) = In(n) [] Out(n) [] In((n + %d) %% 3)
        Out(n) = e!n -> P((n + %d) %% 3)
        Both(k) = (P(0) [[ c.x <- d.((x + k) %% 70) | x <- {0..69} ]]) [| {| e |} |] (P(0) [[ c <- c ]])
        Impl = Both(%d)
        Spec = Both(%d)
        """
        .formatted(
            random.nextInt(3),
            random.nextInt(3),
            random.nextInt(3),
            random.nextInt(2),
            random.nextInt(2));
  }
}
