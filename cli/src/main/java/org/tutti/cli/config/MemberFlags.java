package org.tutti.cli.config;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tutti.cli.flags.RunFiles;
import org.tutti.portfolio.config.Configuration;
import org.tutti.portfolio.config.Configurations;
import org.tutti.portfolio.config.Overrides;
import picocli.CommandLine.Option;

/** The flags that change a configuration's members. */
public class MemberFlags {
  @Option(names = "--members", paramLabel = "A,B", description = "Run these members, in order.")
  public @Nullable String members;

  @Option(
      names = "--set",
      paramLabel = "OPTION=VALUE",
      description = {
        "Set an option for all members. May be repeated.",
        "MEMBER.OPTION=VALUE sets it for one member.",
        "sharing.OPTION=VALUE sets a sharing option."
      })
  public List<String> settings = new ArrayList<>();

  /** Loads a file, a built-in configuration or else the default, and changes it. */
  public final Configuration load(@Nullable String name, RunFiles files) throws IOException {
    if (name != null && Files.exists(Path.of(name))) {
      files.reads("configuration", Path.of(name));
    }
    return change(
        name == null ? Configurations.defaultPortfolio() : Configurations.load(name), files);
  }

  Configuration change(Configuration loaded, RunFiles files) throws IOException {
    Configuration changed = members == null ? loaded : Overrides.selectMembers(loaded, members);
    files.reads("model", loaded.modelFiles());
    for (String setting : settings) {
      changed = Overrides.set(changed, setting);
      files.reads("model", changed.modelFiles());
    }
    return changed;
  }
}
