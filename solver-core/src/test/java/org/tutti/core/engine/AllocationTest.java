package org.tutti.core.engine;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tutti.core.Fixtures;
import org.tutti.core.link.Links;
import org.tutti.core.link.StopSignal;
import org.tutti.core.structure.SharedCentrality;
import org.tutti.formats.formula.Formula;

class AllocationTest {
  private static final int CONFLICTS = 30_000;

  private final ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
  private long allocatedBefore;
  private int stretchesThatAllocate;

  /** The solver asks the signal after every conflict. Only the growth of a table may allocate. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "chrono=true",
        "reduce-order=predicted score-filter=true",
        "mode=focused focused-branching=vsids glue-bumping=true",
        "mode=stable stable-branching=lrb reduce-order=centrality hc-core=true hc-no-decay=true",
        "dist=true vsids-second-bump=true prefer=bridges deletion=halving decision-clauses=temporary",
        "deletion=ring ring-size=2000 ring-tier2=store core-cap=activity core-limit=50",
        "deletion=ring ring-size=2000"
      })
  void hardlyAnyConflictAllocates(String settings) {
    Formula formula = Formulas.random(400, 4.5, 1);
    SharedCentrality centrality = new SharedCentrality(formula, 0, false, StopSignal.NEVER);
    Links links = new Links(this::sample, null, null, centrality.newSource());
    OneShotSolver solver = new OneShotSolver(formula, Fixtures.options(settings), 0, links);

    assertThat(solver.solve(CONFLICTS)).isEqualTo(Satisfiability.UNKNOWN);
    assertThat(stretchesThatAllocate).isBetween(1, CONFLICTS / 100);
  }

  private boolean sample() {
    long allocated = threads.getCurrentThreadAllocatedBytes();
    stretchesThatAllocate += allocated > allocatedBefore ? 1 : 0;
    allocatedBefore = allocated;
    return false;
  }
}
