import org.jspecify.annotations.NullMarked;

/** Tutti as Sat4j's {@code ISolver} and, where Sat4j's pb jar is present, {@code IPBSolver}. */
@NullMarked
// Sat4j has no module descriptor.
@SuppressWarnings({"requires-automatic", "requires-transitive-automatic"})
module org.tutti.sat4j {
  requires static org.jspecify;
  requires static org.ow2.sat4j.pb;
  requires org.eclipse.collections.api;
  requires org.eclipse.collections.impl;
  requires transitive org.ow2.sat4j.core;
  requires transitive org.tutti.portfolio;

  exports org.tutti.sat4j;
}
