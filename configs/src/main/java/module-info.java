import org.jspecify.annotations.NullMarked;

/** The built-in members and portfolios, as TOML. The Java package is internal to Tutti. */
@NullMarked
@SuppressWarnings("module") // The module exported to is compiled after this one.
module org.tutti.configs {
  requires static org.jspecify;

  exports org.tutti.configs to
      org.tutti.portfolio;
}
