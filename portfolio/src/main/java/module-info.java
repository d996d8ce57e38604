import org.jspecify.annotations.NullMarked;

/** Tutti as a library. Only {@link org.tutti.api} is for users; the other packages are internal. */
@NullMarked
// The modules exported to are compiled after this one, and tomlj has no module descriptor.
@SuppressWarnings({"module", "requires-automatic"})
module org.tutti.portfolio {
  requires static org.jspecify;
  requires jdk.management;
  requires org.tomlj;
  requires org.tutti.configs;
  requires org.tutti.core;
  requires org.tutti.reasoning;
  requires org.tutti.sharing;

  exports org.tutti.api;
  exports org.tutti.portfolio.config to
      org.tutti.lab,
      org.tutti.cluster,
      org.tutti.cli;
  exports org.tutti.portfolio.encoding to
      org.tutti.cli;
  exports org.tutti.portfolio.member to
      org.tutti.cluster,
      org.tutti.cli;
  exports org.tutti.portfolio.optimize to
      org.tutti.cli;
  exports org.tutti.portfolio.query to
      org.tutti.cli;
  exports org.tutti.portfolio.run to
      org.tutti.cluster,
      org.tutti.cli;
}
