package org.tutti.cli.config;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.tutti.cli.flags.RunFiles;
import org.tutti.cli.flags.Within;
import org.tutti.cli.terminal.UserError;
import org.tutti.portfolio.config.Configuration;
import org.tutti.portfolio.config.Configurations;
import org.tutti.portfolio.config.Overrides;
import picocli.CommandLine.Option;

/** The flags that choose a whole portfolio. */
public final class PortfolioFlags extends ConfigFlags {
  @Option(names = "--sat", description = "Use the portfolio for satisfiable formulas.")
  boolean sat;

  @Option(names = "--unsat", description = "Use the portfolio for unsatisfiable formulas.")
  boolean unsat;

  @Option(names = "--no-sharing", description = "Exchange no clauses between members.")
  boolean noSharing;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description =
          "Run N members. Default: the configuration's, or one per processor as far as memory allows.")
  @Within(max = Configuration.MAX_THREADS)
  public int threads = Configuration.ANY_THREADS;

  @Override
  public Configuration load(RunFiles files) throws IOException {
    if ((sat && unsat) || ((sat || unsat) && config != null)) {
      throw new UserError(
          "--sat, --unsat and --config each choose the portfolio, so give only one");
    }
    Configuration loaded =
        sat || unsat
            ? change(Configurations.builtIn(sat ? "sat" : "unsat"), files)
            : super.load(files);
    loaded = noSharing ? Overrides.set(loaded, "sharing.enabled=false") : loaded;
    return threads == Configuration.ANY_THREADS ? loaded : loaded.withThreads(threads);
  }

  /** Says which members get none of this many threads, or returns "" if all run. */
  public static String leftOut(Configuration configuration, int threads) {
    List<String> names = new ArrayList<>();
    for (int index = 0; index < configuration.members().size(); index++) {
      String name = configuration.members().get(index).name();
      if (threads == 1 ? !name.equals(configuration.single().name()) : index >= threads) {
        names.add(name);
      }
    }
    return names.isEmpty()
        ? ""
        : "left out for lack of threads: "
            + String.join(", ", names)
            + "; --threads "
            + configuration.members().size()
            + " runs all";
  }
}
