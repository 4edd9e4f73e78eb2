package itree.core.internal.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CrewTest {
  @Test
  void eachTaskRunsOnceThoughSeveralThreadsShareWork() {
    IntStream.range(0, 2_000)
        .parallel()
        .forEach(
            round -> {
              AtomicIntegerArray runs = new AtomicIntegerArray(round % 200);
              Crew.runAll(runs.length(), runs::incrementAndGet);
              assertThat(IntStream.range(0, runs.length()).filter(task -> runs.get(task) != 1))
                  .isEmpty();
            });
  }

  @Test
  void aFailureReachesTheCallerFromAnyThread() {
    for (int round = 0; round < 2_000; round++) {
      int failing = round % 100;
      assertThatThrownBy(
              () -> Crew.runAll(100, task -> Objects.checkIndex(0, Math.abs(task - failing))))
          .isInstanceOf(IndexOutOfBoundsException.class);
    }
  }
}
