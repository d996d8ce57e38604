import org.jspecify.annotations.NullMarked;

/** Tutti as Sat4j's {@code ISolver}. */
@NullMarked
// Sat4j has no module descriptor.
@SuppressWarnings({"requires-automatic", "requires-transitive-automatic"})
module org.tutti.sat4j {
  requires static org.jspecify;
  requires transitive org.ow2.sat4j.core;
  requires transitive org.tutti.portfolio;

  exports org.tutti.sat4j;
}
