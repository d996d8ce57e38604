package org.tutti.lab.train;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.collections.impl.map.mutable.primitive.ObjectIntHashMap;
import org.tutti.core.forest.Features;
import org.tutti.formats.formula.InputException;
import org.tutti.lab.store.Database;
import org.tutti.lab.study.StudyFile;

/** The labelled clauses of one or more study files. */
public final class Corpus {
  private static final Pattern FAMILY = Pattern.compile("\\p{L}+");
  private static final int LEAST_OF_A_CLASS = 20;

  private final List<String> formulas = new ArrayList<>();
  private final ObjectIntHashMap<String> byHash = new ObjectIntHashMap<>();
  private final List<ClauseSample> samples = new ArrayList<>();

  private Corpus() {}

  public static Corpus read(List<Path> files) throws IOException {
    Corpus corpus = new Corpus();
    for (Path file : files) {
      try (Database database = StudyFile.read(file)) {
        corpus.add(database, file);
      }
    }
    long useful = corpus.samples.stream().filter(ClauseSample::useful).count();
    if (Math.min(useful, corpus.samples.size() - useful) < LEAST_OF_A_CLASS) {
      throw new InputException(
          "%d of the %d clauses are useful, and training needs %d of each kind"
              .formatted(useful, corpus.samples.size(), LEAST_OF_A_CLASS));
    }
    return corpus;
  }

  /** Returns the first word of a file's name, which the formulas of one generator tend to share. */
  static String familyOf(String name) {
    String stem = name.substring(name.lastIndexOf('/') + 1);
    Matcher word = FAMILY.matcher(stem.replaceFirst("(?i)\\.(cnf|dimacs).*", ""));
    return word.find() ? word.group().toLowerCase(Locale.ROOT) : stem;
  }

  List<String> formulas() {
    return formulas;
  }

  List<ClauseSample> samples() {
    return samples;
  }

  String family(int formula) {
    return familyOf(formulas.get(formula));
  }

  private void add(Database database, Path file) throws IOException {
    int before = samples.size();
    if (database.number("SELECT count(*) FROM sqlite_schema WHERE name = 'sample'") > 0) {
      samples.addAll(
          database.query(
              """
              SELECT sha256, formula.name, useful, sample."%s" FROM sample
              JOIN run ON run.id = run_id JOIN formula ON formula.id = formula_id
              ORDER BY run_id, number"""
                  .formatted(String.join("\", sample.\"", Features.NAMES)),
              this::sample));
    }
    if (samples.size() == before) {
      throw new InputException(
          file
              + ": it holds no labelled clauses;"
              + " run 'tutti study usefulness' on unsatisfiable formulas");
    }
  }

  private ClauseSample sample(ResultSet row) throws SQLException {
    int formula = byHash.getIfAbsentPut(row.getString(1), formulas.size());
    if (formula == formulas.size()) {
      formulas.add(row.getString(2));
    }
    float[] features = new float[Features.NAMES.size()];
    for (int feature = 0; feature < features.length; feature++) {
      features[feature] = row.getFloat(4 + feature);
    }
    return new ClauseSample(formula, row.getBoolean(3), features);
  }
}
