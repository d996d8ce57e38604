package org.tutti.lab.calls;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** One random sequence of calls to the library. A wrong answer throws an {@link AssertionError}. */
interface CallSequence {
  /** Makes the calls. It may write a proof to this file. */
  void run(Path proof) throws IOException;

  /** Returns the calls so far, with their results. */
  List<String> log();

  /** Returns the solver's counters, and how often each kind of result was checked. */
  Map<String, Long> counts();
}
