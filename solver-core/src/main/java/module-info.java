import org.jspecify.annotations.NullMarked;

/** One solver thread, the formula and the proof checker. Every package is internal to Tutti. */
@NullMarked
@SuppressWarnings("module") // The modules exported to are compiled after this one.
module org.tutti.core {
  requires static org.jspecify;
  requires org.apache.commons.compress;
  requires org.apache.commons.io;
  requires transitive org.eclipse.collections.api;
  requires transitive org.eclipse.collections.impl;
  requires org.tukaani.xz;

  exports org.tutti.core.check to
      org.tutti.lab,
      org.tutti.cli;
  exports org.tutti.core.cleanup to
      org.tutti.lab;
  exports org.tutti.core.collections to
      org.tutti.sharing,
      org.tutti.portfolio,
      org.tutti.lab;
  exports org.tutti.core.engine to
      org.tutti.sharing,
      org.tutti.portfolio,
      org.tutti.lab,
      org.tutti.cluster,
      org.tutti.cli;
  exports org.tutti.core.formula to
      org.tutti.sharing,
      org.tutti.portfolio,
      org.tutti.lab,
      org.tutti.cluster,
      org.tutti.cli;
  exports org.tutti.core.link to
      org.tutti.sharing,
      org.tutti.portfolio,
      org.tutti.lab,
      org.tutti.cluster,
      org.tutti.cli;
  exports org.tutti.core.local to
      org.tutti.portfolio;
  exports org.tutti.core.reasoning.parity to
      org.tutti.portfolio;
  exports org.tutti.core.reasoning to
      org.tutti.portfolio;
  exports org.tutti.core.model to
      org.tutti.portfolio,
      org.tutti.lab,
      org.tutti.cluster,
      org.tutti.cli;
  exports org.tutti.core.options to
      org.tutti.sharing,
      org.tutti.portfolio,
      org.tutti.lab,
      org.tutti.cluster,
      org.tutti.cli;
  exports org.tutti.core.output to
      org.tutti.portfolio,
      org.tutti.lab,
      org.tutti.cluster,
      org.tutti.cli;
  exports org.tutti.core.problem to
      org.tutti.portfolio,
      org.tutti.lab,
      org.tutti.cli;
  exports org.tutti.core.proof to
      org.tutti.sharing,
      org.tutti.portfolio,
      org.tutti.lab,
      org.tutti.cluster,
      org.tutti.cli;
  exports org.tutti.core.simulation to
      org.tutti.portfolio;
  exports org.tutti.core.state to
      org.tutti.portfolio,
      org.tutti.lab,
      org.tutti.cluster;
  exports org.tutti.core.structure to
      org.tutti.portfolio,
      org.tutti.lab;
  exports org.tutti.core.work to
      org.tutti.portfolio,
      org.tutti.lab,
      org.tutti.cluster,
      org.tutti.cli;
}
