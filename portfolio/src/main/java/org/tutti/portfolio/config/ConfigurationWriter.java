package org.tutti.portfolio.config;

import org.tutti.core.options.Option;
import org.tutti.core.options.Options;

/** Writes a configuration as TOML. Every option is spelled out, so no later default changes it. */
public final class ConfigurationWriter {
  private ConfigurationWriter() {}

  public static String toToml(Configuration configuration) {
    StringBuilder toml = new StringBuilder();
    line(toml, "version", Integer.toString(ConfigurationFile.VERSION));
    if (configuration.threads() != Configuration.ANY_THREADS) {
      line(toml, "threads", Integer.toString(configuration.threads()));
    }
    line(toml, "single", TomlSyntax.quote(configuration.single().name()));
    if (configuration.repeat() < configuration.members().size()) {
      line(toml, "repeat", Integer.toString(configuration.repeat()));
    }
    toml.append("\n[sharing]\n");
    options(toml, configuration.sharing());
    for (MemberSettings member : configuration.members()) {
      toml.append("\n[[member]]\n");
      line(toml, "name", TomlSyntax.quote(member.name()));
      line(toml, "extends", TomlSyntax.quote(ConfigurationFile.DEFAULTS));
      options(toml, member.options());
    }
    return toml.toString();
  }

  private static void options(StringBuilder toml, Options options) {
    for (Option option : options.table().options()) {
      String text = options.text(option);
      boolean isText = option.type() == Option.Type.CHOICE || option.type() == Option.Type.MODEL;
      line(toml, option.name(), isText ? TomlSyntax.quote(text) : text);
    }
  }

  private static void line(StringBuilder toml, String key, String value) {
    toml.append(key).append(" = ").append(value).append('\n');
  }
}
