import org.jspecify.annotations.NullMarked;

/** The exchange of clauses between solvers. It is internal to Tutti. */
@NullMarked
@SuppressWarnings("module") // The modules exported to are compiled after this one.
module org.tutti.sharing {
  requires static org.jspecify;
  requires org.jctools.core;
  requires org.tutti.core;

  exports org.tutti.sharing to
      org.tutti.portfolio,
      org.tutti.lab,
      org.tutti.cluster,
      org.tutti.cli;
}
