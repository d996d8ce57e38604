import org.jspecify.annotations.NullMarked;

/** Checks models and proofs, and knows nothing of the solver. It is internal to Tutti. */
@NullMarked
@SuppressWarnings("module") // The modules exported to are compiled after this one.
module org.tutti.checker {
  requires static org.jspecify;
  requires transitive org.tutti.formats;

  exports org.tutti.checker to
      org.tutti.lab,
      org.tutti.cli;
}
