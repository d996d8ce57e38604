import org.jspecify.annotations.NullMarked;

/** The {@code tutti} command. */
@NullMarked
module org.tutti.cli {
  requires static org.jspecify;
  requires com.google.gson;
  requires info.picocli;
  requires java.management;
  requires me.tongfei.progressbar;
  requires org.tutti.checker;
  requires org.tutti.cluster;
  requires org.tutti.core;
  requires org.tutti.lab;
  requires org.tutti.portfolio;
  requires org.tutti.sharing;

  opens org.tutti.cli.bench to
      info.picocli;
  opens org.tutti.cli.check to
      info.picocli;
  opens org.tutti.cli.config to
      info.picocli;
  opens org.tutti.cli.flags to
      info.picocli;
  opens org.tutti.cli.simplify to
      info.picocli;
  opens org.tutti.cli.solve to
      info.picocli;
  opens org.tutti.cli.study to
      info.picocli;
}
