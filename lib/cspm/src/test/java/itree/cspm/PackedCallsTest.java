package itree.cspm;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import itree.core.check.CheckResult;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A process with many states has its calls packed into numbers, which must lose and add none. */
class PackedCallsTest {
  private static final int STATES = 40 * 30 * 20;

  @ParameterizedTest
  @CsvSource(
      delimiter = '⇒',
      textBlock =
          """
          P(x, y, z) ⇒ P(0, 0, 0) ⇒ P(X, y, z) ⇒ P(x, Y, z) ⇒ P(x, y, Z)
          P((<x>, {y}), z) ⇒ P((<0>, {0}), 0) ⇒ P((<X>, {y}), z) ⇒ P((<x>, {Y}), z) ⇒ P((<x>, {y}), Z)
          P(x, (y, z), u) ⇒ P(0, (0, 0), faulty) ⇒ P(X, (y, z), u) ⇒ P(x, (Y, z), u) ⇒ P(x, (y, Z), u)
          P(x.y.z, _, _, _, _, _) ⇒ P(0.0.0, 1, 2, 3, 4, 5) ⇒ P(X.y.z, 1, 2, 3, 4, 5) ⇒ P(x.Y.z, 1, 2, 3, 4, 5) ⇒ P(x.y.Z, 1, 2, 3, 4, 5)
          P((<x>, <y, z>), true) ⇒ P((<0>, <0, 0>), true) ⇒ P((<X>, <y, z>), true) ⇒ P((tail(<0, x>), <Y, z>), true) ⇒ P((<x>, <y> ^ <Z>), true)
          P(<x, y, z>, _) ⇒ P(<0, 0, 0>, <1..40>) ⇒ P(<X, y, z>, <1..40>) ⇒ P(<x> ^ <Y> ^ <z>, <1..20> ^ <21..40>) ⇒ P(<i | i <- <x, y, Z>>, <1..40>)
          P(x, y, z, w) ⇒ P(0, 0, 0, <<1..30> | i <- <1..30>>) ⇒ P(X, y, z, w) ⇒ P(x, Y, z, w) ⇒ P(x, y, Z, w)
          """)
  void threeCountersHaveAllTheirStates(
      String head, String start, String first, String second, String third) {
    String script =
        """
        channel a, b, c, last
        faulty = head(<>)
        %s = let X = (x + 1) %% 40
                 Y = (y + 1) %% 30
                 Z = (z + 1) %% 20
             within a -> %s [] b -> %s [] c -> %s [] (x, y, z) == (39, 28, 17) & last -> %s
        """
            .formatted(head, first, second, third, start);
    Session session = Scripts.session(script);
    CheckResult all = session.claim(start + " :[deadlock free]").check();
    assertThat(all.passed()).isTrue();
    assertThat(all.states()).isEqualTo(STATES);
    CheckResult far = session.claim("RUN({a, b, c}) [T= " + start).check();
    assertThat(requireNonNull(far.counterexample()).trace()).hasSize(39 + 28 + 17 + 1);
  }

  /** So many rows are dropped on the way, and the path needs some of them again. */
  @Test
  void aVeryLargeComponentStillGivesItsShortestTrace() {
    Session session =
        Scripts.session(
            """
            channel a, b, c
            P(x, y, z) = x < 69 & a -> P(x + 1, y, z) [] y < 69 & b -> P(x, y + 1, z) [] z < 69 & c -> P(x, y, z + 1)
            """);
    for (String process : List.of("P(0, 0, 0)", "P(0, 0, 0) [[ a <- b ]]")) {
      CheckResult result = session.claim(process + " :[deadlock free]").check();
      assertThat(result.states()).isEqualTo(70 * 70 * 70);
      assertThat(requireNonNull(result.counterexample()).trace()).hasSize(3 * 69);
    }
  }
}
