package org.tutti.cli.config;

import java.io.IOException;
import org.tutti.cli.flags.RunFiles;
import org.tutti.portfolio.config.Configuration;
import org.tutti.portfolio.config.Overrides;
import picocli.CommandLine.Option;

/** The flags that choose a whole portfolio. */
public final class PortfolioFlags extends ConfigFlags {
  @Option(names = "--no-sharing", description = "Exchange no clauses between members.")
  boolean noSharing;

  @Override
  public Configuration load(RunFiles files) throws IOException {
    Configuration loaded = super.load(files);
    return noSharing ? Overrides.set(loaded, "sharing.enabled=false") : loaded;
  }
}
