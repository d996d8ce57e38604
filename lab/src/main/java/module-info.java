import org.jspecify.annotations.NullMarked;

/** Measuring tools for users. Every package is internal. */
@NullMarked
// The module exported to is compiled after this one, and Tribuo has no module descriptors.
@SuppressWarnings({"module", "requires-automatic"})
module org.tutti.lab {
  requires static org.jspecify;
  requires com.google.gson;
  requires com.oracle.labs.mlrg.olcut;
  requires java.logging;
  requires java.sql;
  requires jdk.management;
  requires org.apache.commons.csv;
  requires org.tribuo.classification.core;
  requires org.tribuo.classification.dtree;
  requires org.tribuo.common.tree;
  requires org.tribuo.core;
  requires org.tutti.checker;
  requires org.tutti.core;
  requires org.tutti.portfolio;
  requires org.tutti.sharing;
  requires org.xerial.sqlitejdbc;

  exports org.tutti.lab.analyze to
      org.tutti.cli;
  exports org.tutti.lab.bench to
      org.tutti.cli;
  exports org.tutti.lab.page to
      org.tutti.cli;
  exports org.tutti.lab.pick to
      org.tutti.cli;
  exports org.tutti.lab.report to
      org.tutti.cli;
  exports org.tutti.lab.results to
      org.tutti.cli;
  exports org.tutti.lab.store to
      org.tutti.cli;
  exports org.tutti.lab.study to
      org.tutti.cli;
  exports org.tutti.lab.train to
      org.tutti.cli;
}
