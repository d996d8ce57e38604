package org.tutti.portfolio.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tutti.portfolio.run.RunSettings.DEFAULT_THREADS;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ResourcesTest {
  private static final long MEGABYTE = 1 << 20;

  private final Resources resources =
      new Resources(8, 1000 * MEGABYTE, 100 * MEGABYTE, () -> 4000 * MEGABYTE);
  private final List<String> notices = new ArrayList<>();

  @Test
  void theDefaultIsOneThreadPerProcessor() {
    assertThat(resources.chooseThreads(DEFAULT_THREADS, MEGABYTE, notices::add)).isEqualTo(8);
    assertThat(notices).isEmpty();
  }

  @Test
  void theDefaultShrinksToWhatTheHeapHolds() {
    assertThat(resources.chooseThreads(DEFAULT_THREADS, 250 * MEGABYTE, notices::add)).isEqualTo(3);
    assertThat(notices)
        .containsExactly(
            "using 3 of 8 threads: 8 threads need about 2100 MB and the heap has 1000 MB;"
                + " set JAVA_OPTS=-Xmx3150m");
  }

  @Test
  void aGivenCountStaysButIsWarnedOf() {
    assertThat(resources.chooseThreads(4, 250 * MEGABYTE, notices::add)).isEqualTo(4);
    assertThat(notices).singleElement().asString().contains("may run out of memory");
  }

  @Test
  void advisesNoHeapThatTheMemoryLacks() {
    resources.chooseThreads(DEFAULT_THREADS, 400 * MEGABYTE, notices::add);
    assertThat(notices).singleElement().asString().contains("the 4000 MB").doesNotContain("-Xmx");
  }

  @Test
  void whenNothingFitsTheMessageSaysWhatToDo() {
    assertThatThrownBy(() -> resources.chooseThreads(2, 1900 * MEGABYTE, notices::add))
        .isInstanceOf(HeapTooSmallException.class)
        .hasMessageContainingAll("one thread needs about 2000 MB", "JAVA_OPTS=-Xmx3000m");
  }
}
