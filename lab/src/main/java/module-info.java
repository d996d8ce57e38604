import org.jspecify.annotations.NullMarked;

/** Tools for developers. */
@NullMarked
module org.tutti.lab {
  requires static org.jspecify;
  requires info.picocli;
  requires org.tutti.core;
  requires org.tutti.portfolio;
  requires org.tutti.sharing;

  opens org.tutti.lab.tester to
      info.picocli;
}
