import org.jspecify.annotations.NullMarked;

/** One portfolio across several machines. It is internal to Tutti. */
@NullMarked
@SuppressWarnings("module") // The module exported to is compiled after this one.
module org.tutti.cluster {
  requires static org.jspecify;
  requires com.google.gson;
  requires transitive org.tutti.core;
  requires transitive org.tutti.portfolio;
  requires org.tutti.sharing;

  exports org.tutti.cluster to
      org.tutti.cli;
  exports org.tutti.cluster.client to
      org.tutti.cli;
  exports org.tutti.cluster.file to
      org.tutti.cli;
  exports org.tutti.cluster.network to
      org.tutti.cli;
  exports org.tutti.cluster.node to
      org.tutti.cli;
  exports org.tutti.cluster.wire to
      org.tutti.cli;
}
