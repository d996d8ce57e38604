import org.jspecify.annotations.NullMarked;

/** Tools for developers: the random tester, the fuzzers and the microbenchmarks. */
@NullMarked
@SuppressWarnings("requires-automatic") // JMH has no module descriptor.
module org.tutti.lab {
  requires static org.jspecify;
  requires info.picocli;
  requires jmh.core;
  requires org.tutti.core;
  requires org.tutti.portfolio;
  requires org.tutti.sharing;
}
