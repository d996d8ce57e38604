import org.jspecify.annotations.NullMarked;

/** Formulas and problems, their files, and the guard on outputs. Every package is internal. */
@NullMarked
@SuppressWarnings("module") // The modules exported to are compiled after this one.
module org.tutti.formats {
  requires static org.jspecify;
  requires org.apache.commons.compress;
  requires org.apache.commons.io;
  requires transitive org.eclipse.collections.api;
  requires transitive org.eclipse.collections.impl;
  requires org.tukaani.xz;

  exports org.tutti.formats.formula to
      org.tutti.checker,
      org.tutti.core,
      org.tutti.reasoning,
      org.tutti.portfolio,
      org.tutti.lab,
      org.tutti.cluster,
      org.tutti.cli;
  exports org.tutti.formats.output to
      org.tutti.core,
      org.tutti.portfolio,
      org.tutti.cli;
  exports org.tutti.formats.problem to
      org.tutti.cli;
}
