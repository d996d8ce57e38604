package org.tutti.lab.study;

import java.io.IOException;
import java.util.List;
import org.tutti.core.options.Options;
import org.tutti.lab.page.Document;

/** One question about a search: the runs that it takes, what they record, and the answer. */
public abstract class Study {
  private final String name;
  private final String title;
  private final long defaultConflicts;

  Study(String name, String title, long defaultConflicts) {
    this.name = name;
    this.title = title;
    this.defaultConflicts = defaultConflicts;
  }

  public final String name() {
    return name;
  }

  public final long defaultConflicts() {
    return defaultConflicts;
  }

  final String title() {
    return title;
  }

  /** Returns the statements that add its tables to a file that lacks them. */
  abstract List<String> tables();

  /** Returns the study's own settings as they end a run's options: each after a space. */
  String settings() {
    return "";
  }

  /**
   * Returns the setting of a study that has come to record more, so that it reuses no run that
   * lacks those rows.
   */
  static String recording(int revision) {
    return " recording=" + revision;
  }

  /** Returns whether its report holds means over the formulas, which need a legend. */
  boolean hasMeans() {
    return true;
  }

  /** Returns the forms in which a member runs on each formula. */
  List<StudyVariant> variants(Options member) {
    return List.of(new StudyVariant(StudyVariant.OWN, member));
  }

  abstract Recorder newRecorder(StudiedFormula subject, StudyVariant variant);

  abstract void report(StudyResults findings, Document document) throws IOException;
}
