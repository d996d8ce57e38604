package org.tutti.cli.config;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.tutti.cli.flags.RunFiles;
import org.tutti.portfolio.config.Configuration;
import picocli.CommandLine.Option;

/** The flags that choose one configuration. */
public class ConfigFlags extends MemberFlags {
  @Option(
      names = "--config",
      paramLabel = "FILE|NAME",
      description = "Take the portfolio from a TOML file, or a built-in one.")
  public @Nullable String config;

  public Configuration load(RunFiles files) throws IOException {
    return load(config, files);
  }
}
