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
 * @param repeat how many of the first members take the threads that are left after all have one
 * @param threads how many members run unless the caller says otherwise, or {@link #ANY_THREADS}
 */
public record Configuration(
    List<MemberSettings> members, MemberSettings single, Options sharing, int repeat, int threads) {
  public static final int ANY_THREADS = 0;
  public static final int MAX_THREADS = 1024;

  public Configuration {
    if (members.isEmpty()) {
      throw new IllegalArgumentException("a portfolio needs a member");
    }
    members = List.copyOf(members);
  }

  /** Makes a configuration for any number of threads, in which all members repeat. */
  public Configuration(List<MemberSettings> members, MemberSettings single, Options sharing) {
    this(members, single, sharing, members.size(), ANY_THREADS);
  }

  public Configuration withThreads(int count) {
    return new Configuration(members, single, sharing, repeat, count);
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
