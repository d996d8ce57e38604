package org.tutti.lab.bench;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.tutti.lab.results.BenchRun;

/** Where runs are made. */
public interface JobRunner {
  /**
   * Makes a run and judges its output. Whatever the solver does is a result.
   *
   * @param timeout in seconds
   * @return null if the user has stopped the bench
   */
  @Nullable BenchRun run(Job job, double timeout) throws IOException;
}
