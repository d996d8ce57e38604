package org.tutti.portfolio.config;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tutti.core.options.Spelling;

/** Looks members up by name, and words the error for a name that is not there. */
final class NameLookup {
  private NameLookup() {}

  static List<String> of(List<MemberSettings> members) {
    List<String> names = new ArrayList<>();
    for (MemberSettings member : members) {
      names.add(member.name());
    }
    return names;
  }

  static @Nullable MemberSettings find(List<MemberSettings> members, String name) {
    int index = of(members).indexOf(name);
    return index < 0 ? null : members.get(index);
  }

  static String unknown(String kind, String name, Collection<String> valid) {
    return "unknown " + kind + " '" + name + "'" + Spelling.hint(name, valid);
  }
}
