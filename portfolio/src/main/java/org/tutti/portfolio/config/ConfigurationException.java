package org.tutti.portfolio.config;

/** A wrong configuration. The message says where, and is meant for the user. */
public final class ConfigurationException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  public ConfigurationException(String message) {
    super(message);
  }

  ConfigurationException(String file, int line, String problem) {
    this(file + ": line " + line + ": " + problem);
  }
}
