package org.tutti.portfolio.config;

import java.util.List;
import org.tutti.core.options.Options;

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
}
