package org.tutti.portfolio.config;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.tutti.core.options.Options;
import org.tutti.core.options.SolverOptions;

/**
 * A portfolio.
 *
 * @param members in the order in which they get threads; never empty
 * @param single the member that runs when there is only one thread
 * @param sharing values for {@link org.tutti.sharing.SharingOptions#TABLE}
 */
public record Configuration(List<MemberSettings> members, MemberSettings single, Options sharing) {
  public Configuration {
    if (members.isEmpty()) {
      throw new IllegalArgumentException("a portfolio needs a member");
    }
    members = List.copyOf(members);
  }

  /** Returns the files that the members' models were read from. */
  public List<Path> modelFiles() {
    List<Path> files = new ArrayList<>();
    for (MemberSettings member : members) {
      String model = member.options().text(SolverOptions.MODEL);
      if (!model.equals(SolverOptions.MODEL.defaultText())) {
        files.add(Path.of(model));
      }
    }
    return files;
  }
}
