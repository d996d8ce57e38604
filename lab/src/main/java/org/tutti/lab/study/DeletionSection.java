package org.tutti.lab.study;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.eclipse.collections.api.list.primitive.IntList;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.tutti.core.options.Options;
import org.tutti.core.options.SolverOptions;
import org.tutti.lab.page.Document;
import org.tutti.lab.page.Plot.Point;
import org.tutti.lab.page.Plot.Style;
import org.tutti.lab.study.Chart.Scale;
import org.tutti.portfolio.config.MemberSettings;

/** The part of the clause study that compares the schemes of deletion. */
final class DeletionSection {
  private static final String ACTIVITY = "activity";
  private static final String CENTRALITY = "centrality";
  private static final String LBD = "lbd";
  private static final String RING = "ring";
  private static final List<String> SCHEMES =
      List.of(ACTIVITY, CENTRALITY, LBD, RING, StudyVariant.OWN);

  /** Centrality, LBD and size, the LBD raised by one to count as ours does. */
  private static final Map<String, IntList> PUBLISHED_QUALITY =
      Map.of(
          ACTIVITY,
          new IntArrayList(106, 25, 56),
          CENTRALITY,
          new IntArrayList(182, 16, 36),
          LBD,
          new IntArrayList(80, 10, 24));

  private static final String MEASURES =
      """
      SELECT
        10000 * total(local_centrality_sum) / total(local),
        total(local_lbd_sum) / total(local),
        total(local_size_sum) / total(local),
        (SELECT choosing_seconds FROM deletion WHERE run_id = ?1),
        (SELECT 1.0 * recently_used_kept / recently_used FROM deletion WHERE run_id = ?1)
      FROM stock WHERE run_id = ?1 AND after_deletion""";

  private record Kept(
      StudyRun run, double centrality, double lbd, double size, double choosing, double overlap) {}

  /** One member on one formula, by scheme. */
  private record Schemes(Map<String, Kept> kept) {
    double measure(String scheme, ToDoubleFunction<Kept> measure) {
      Kept one = kept.get(scheme);
      return one == null ? Double.NaN : measure.applyAsDouble(one);
    }

    boolean allHalvingsDeleted() {
      return PUBLISHED_QUALITY.keySet().stream()
          .allMatch(scheme -> Double.isFinite(measure(scheme, Kept::lbd)));
    }

    double shortestRun() {
      return kept.values().stream().mapToDouble(one -> one.run().conflicts()).min().orElse(0);
    }
  }

  private final StudyResults findings;
  private final Document document;

  DeletionSection(StudyResults findings, Document document) {
    this.findings = findings;
    this.document = document;
  }

  /** Returns the member under each published scheme, and as it is if that is none of them. */
  static List<StudyVariant> schemes(Options member) {
    List<StudyVariant> schemes = new ArrayList<>();
    schemes.add(halving(ACTIVITY, member));
    // Without an estimate at its first halving, HCdel would go by LBD.
    schemes.add(halving(CENTRALITY, member).with(SolverOptions.CENTRALITY_HEAD_START, "1000"));
    schemes.add(halving(LBD, member));
    schemes.add(
        new StudyVariant(RING, member)
            .with(SolverOptions.DELETION, "ring")
            .with(SolverOptions.RING_MEASURE, "ru"));
    StudyVariant own = new StudyVariant(StudyVariant.OWN, member);
    if (schemes.stream().noneMatch(scheme -> scheme.settings().equals(own.settings()))) {
      schemes.add(own);
    }
    return schemes;
  }

  private static StudyVariant halving(String order, Options member) {
    return new StudyVariant(order, member)
        .with(SolverOptions.DELETION, "halving")
        .with(SolverOptions.REDUCE_ORDER, order);
  }

  void write() throws IOException {
    document.heading("What deletion keeps");
    Map<String, List<Schemes>> members = new LinkedHashMap<>();
    for (MemberSettings member : findings.plan().members()) {
      members.put(member.name(), read(member));
    }
    if (members.values().stream().allMatch(List::isEmpty)) {
      document.paragraph(
          "No formula ran until every order had halved Local. Take harder formulas, more"
              + " --conflicts or a shorter halving-interval.");
      return;
    }
    document.paragraph(
        "The member runs with Local halved by activity, by centrality (HCdel) and by LBD, with the"
            + " ring under RU, and with its own scheme if that is another. The means are those of"
            + " Local just after a deletion, on the formulas where all three orders got to one. The"
            + " ring deletes only once it is full.");
    document.table(comparison(members).table());
    List<Chart> charts = new ArrayList<>();
    for (Map.Entry<String, List<Schemes>> member : members.entrySet()) {
      if (!member.getValue().isEmpty()) {
        Schemes longest =
            member.getValue().stream().max(Comparator.comparingDouble(Schemes::shortestRun)).get();
        charts.add(overTime(member.getKey(), longest, "Local", "local"));
        charts.add(overTime(member.getKey(), longest, "Core and Tier2", "core + tier2"));
      }
    }
    document.figures(charts);
  }

  private List<Schemes> read(MemberSettings member) throws IOException {
    Map<String, Map<String, Kept>> formulas = new LinkedHashMap<>();
    for (StudyRun run : findings.runs()) {
      if (run.member().equals(member.name()) && SCHEMES.contains(run.variant())) {
        double[] row = findings.numbers(run, MEASURES).get(0);
        formulas
            .computeIfAbsent(run.formula().sha256(), formula -> new LinkedHashMap<>())
            .put(run.variant(), new Kept(run, row[0], row[1], row[2], row[3], row[4]));
      }
    }
    return formulas.values().stream()
        .map(Schemes::new)
        .filter(Schemes::allHalvingsDeleted)
        .toList();
  }

  private Comparison<Schemes> comparison(Map<String, List<Schemes>> members) {
    Comparison<Schemes> table = new Comparison<>(members);
    for (String scheme : SCHEMES) {
      if (findings.runs().stream().anyMatch(run -> run.variant().equals(scheme))) {
        addRows(table, scheme);
      }
    }
    table.add(
        "Share that the ring spares",
        Published.share(0.25, 0.40),
        one -> one.measure(RING, kept -> sparedShare(kept.run())));
    table.add(
        "Of what RU would spare, kept by activity",
        Published.share(0.87, 0.97),
        one -> one.measure(ACTIVITY, Kept::overlap));
    return table;
  }

  private static void addRows(Comparison<Schemes> table, String scheme) {
    table.add(
        scheme + ": centrality x 10,000",
        published(scheme, 0),
        one -> one.measure(scheme, Kept::centrality));
    table.add(scheme + ": LBD", published(scheme, 1), one -> one.measure(scheme, Kept::lbd));
    table.add(scheme + ": size", published(scheme, 2), one -> one.measure(scheme, Kept::size));
    table.add(
        scheme + ": % of the time spent choosing",
        Published.NO_NUMBER,
        one -> one.measure(scheme, kept -> 100 * kept.choosing() / kept.run().seconds()));
  }

  private static Published published(String scheme, int measure) {
    IntList figures = PUBLISHED_QUALITY.get(scheme);
    return figures == null ? Published.NO_NUMBER : Published.number(figures.get(measure));
  }

  private static double sparedShare(StudyRun run) {
    double spared = run.counter("ring_spared");
    return spared / (spared + run.counter("ring_evictions"));
  }

  private Chart overTime(String member, Schemes schemes, String store, String columns)
      throws IOException {
    String formula = schemes.kept().values().iterator().next().run().formula().name();
    Chart chart =
        new Chart(
            store + ": " + member + " on " + formula,
            Scale.linear("Thousands of conflicts"),
            Scale.linear("Thousands of clauses"),
            Style.THIN);
    String sql =
        "SELECT conflicts / 1e3, ("
            + columns
            + ") / 1e3 FROM stock WHERE run_id = ? ORDER BY number";
    for (Kept kept : schemes.kept().values()) {
      String scheme = kept.run().variant();
      List<double[]> rows = findings.numbers(kept.run(), sql);
      chart.add(scheme, rows.stream().map(row -> new Point(row[0], row[1], scheme)).toList());
    }
    return chart;
  }
}
