import org.jspecify.annotations.NullMarked;

/** The configuration and the manager of a portfolio. Every package is internal to Tutti. */
@NullMarked
// The modules exported to are compiled after this one, and tomlj has no module descriptor.
@SuppressWarnings({"module", "requires-automatic"})
module org.tutti.portfolio {
  requires static org.jspecify;
  requires org.tomlj;
  requires org.tutti.configs;
  requires org.tutti.core;
  requires org.tutti.sharing;

  exports org.tutti.portfolio.config to
      org.tutti.lab,
      org.tutti.cli;
  exports org.tutti.portfolio.run to
      org.tutti.lab,
      org.tutti.cli;
}
