package org.tutti.portfolio.config;

import java.util.ArrayList;
import java.util.List;
import org.tutti.core.options.OptionTable;
import org.tutti.core.options.SolverOptions;
import org.tutti.sharing.SharingOptions;

/** Brings the entries of a configuration of version 1 to version 2, which lacks some options. */
final class Migration {
  private Migration() {}

  static List<Entry> fromVersion1(List<Entry> entries) {
    List<Entry> migrated = new ArrayList<>();
    for (Entry entry : entries) {
      boolean sharing = entry.key().equals(ConfigurationFile.SHARING);
      migrated.add(withoutRetired(entry, sharing ? SharingOptions.TABLE : SolverOptions.TABLE));
    }
    return migrated;
  }

  private static Entry withoutRetired(Entry entry, OptionTable options) {
    List<Entry> kept = new ArrayList<>();
    for (Entry child : entry.children()) {
      if (!options.hasRetired(child.key())) {
        kept.add(withoutRetired(child, options));
      }
    }
    return new Entry(entry.key(), entry.line(), entry.kind(), entry.text(), kept);
  }
}
