import org.jspecify.annotations.NullMarked;

/** One CDCL solver on one thread, with its simplifiers. Every package is internal to Tutti. */
@NullMarked
@SuppressWarnings("module") // The modules exported to are compiled after this one.
module org.tutti.core {
  requires static org.jspecify;
  requires transitive org.tutti.formats;

  exports org.tutti.core.collections to
      org.tutti.reasoning,
      org.tutti.sharing,
      org.tutti.portfolio,
      org.tutti.lab;
  exports org.tutti.core.engine to
      org.tutti.reasoning,
      org.tutti.portfolio,
      org.tutti.lab,
      org.tutti.cluster,
      org.tutti.cli;
  exports org.tutti.core.forest to
      org.tutti.lab,
      org.tutti.cluster;
  exports org.tutti.core.link to
      org.tutti.reasoning,
      org.tutti.sharing,
      org.tutti.portfolio,
      org.tutti.lab,
      org.tutti.cluster,
      org.tutti.cli;
  exports org.tutti.core.options to
      org.tutti.reasoning,
      org.tutti.sharing,
      org.tutti.portfolio,
      org.tutti.lab,
      org.tutti.cluster,
      org.tutti.cli;
  exports org.tutti.core.proof to
      org.tutti.reasoning,
      org.tutti.sharing,
      org.tutti.portfolio,
      org.tutti.lab,
      org.tutti.cli;
  exports org.tutti.core.simplify.base to
      org.tutti.reasoning;
  exports org.tutti.core.state to
      org.tutti.reasoning,
      org.tutti.lab;
  exports org.tutti.core.structure to
      org.tutti.portfolio,
      org.tutti.lab;
  exports org.tutti.core.work to
      org.tutti.reasoning,
      org.tutti.portfolio,
      org.tutti.lab,
      org.tutti.cluster,
      org.tutti.cli;
}
