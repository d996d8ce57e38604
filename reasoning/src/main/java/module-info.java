import org.jspecify.annotations.NullMarked;

/** Parity, counting, symmetry, circuits and local search. Every package is internal to Tutti. */
@NullMarked
@SuppressWarnings("module") // The modules exported to are compiled after this one.
module org.tutti.reasoning {
  requires static org.jspecify;
  requires transitive org.tutti.core;

  exports org.tutti.reasoning to
      org.tutti.portfolio;
  exports org.tutti.reasoning.local to
      org.tutti.portfolio;
  exports org.tutti.reasoning.parity to
      org.tutti.portfolio;
  exports org.tutti.reasoning.simulation to
      org.tutti.portfolio;
}
