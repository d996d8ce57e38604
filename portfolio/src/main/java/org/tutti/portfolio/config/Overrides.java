package org.tutti.portfolio.config;

import java.util.ArrayList;
import java.util.List;
import org.tutti.core.options.OptionException;
import org.tutti.core.options.SolverOptions;
import org.tutti.sharing.SharingOptions;

/** The changes that a command line makes to a configuration. */
public final class Overrides {
  private Overrides() {}

  /**
   * Keeps only the listed members, in that order. Each is one of the configuration's, or else a
   * built-in one or a preset. The first also runs when there is one thread.
   */
  public static Configuration selectMembers(Configuration configuration, String commaSeparated) {
    boolean isOneName = NameLookup.find(known(configuration), commaSeparated) != null;
    return selectMembers(
        configuration,
        isOneName ? List.of(commaSeparated) : List.of(commaSeparated.split(",", -1)));
  }

  /** Does the same for a list of names. */
  public static Configuration selectMembers(Configuration configuration, List<String> names) {
    if (names.isEmpty()) {
      throw new ConfigurationException("a portfolio needs a member");
    }
    List<MemberSettings> known = known(configuration);
    List<MemberSettings> selected = new ArrayList<>();
    for (String name : names) {
      MemberSettings member = NameLookup.find(known, name);
      member = member == null ? Configurations.preset(name) : member;
      if (member == null) {
        throw new ConfigurationException(NameLookup.unknown("member", name, NameLookup.of(known)));
      }
      if (NameLookup.find(selected, member.name()) != null) {
        throw new ConfigurationException(
            "member '" + name + "' is listed twice; members repeat when there are more threads");
      }
      selected.add(member);
    }
    return new Configuration(
        selected,
        selected.get(0),
        configuration.sharing(),
        selected.size(),
        configuration.threads());
  }

  /** Applies {@code option=value}, {@code member.option=value} or {@code sharing.option=value}. */
  public static Configuration set(Configuration configuration, String setting) {
    int equals = valueSeparator(setting);
    if (equals < 0) {
      throw new ConfigurationException("'" + setting + "' is not of the form option=value");
    }
    int dot = setting.lastIndexOf('.', equals);
    String owner = setting.substring(0, Math.max(dot, 0));
    String option = setting.substring(dot + 1, equals);
    String value = setting.substring(equals + 1);
    try {
      if (owner.equals(ConfigurationFile.SHARING)) {
        return new Configuration(
            configuration.members(),
            configuration.single(),
            configuration.sharing().with(option, value),
            configuration.repeat(),
            configuration.threads());
      }
      return setInMembers(configuration, owner, option, value);
    } catch (OptionException wrong) {
      throw new ConfigurationException(String.valueOf(wrong.getMessage()));
    }
  }

  /** Searching from the end lets a member's name hold both separators. So may a model's path. */
  private static int valueSeparator(String setting) {
    String key = "." + SolverOptions.MODEL.name();
    int model = ("." + setting).indexOf(key + "=");
    return model < 0 ? setting.lastIndexOf('=') : model + key.length() - 1;
  }

  private static List<MemberSettings> known(Configuration configuration) {
    List<MemberSettings> known = new ArrayList<>(configuration.members());
    known.addAll(Configurations.builtInMembers());
    return known;
  }

  private static Configuration setInMembers(
      Configuration configuration, String owner, String option, String value) {
    List<String> names = NameLookup.of(configuration.members());
    if (!owner.isEmpty() && !names.contains(owner)) {
      throw new ConfigurationException(
          "'" + owner + "' is not 'sharing' or one of the members " + String.join(", ", names));
    }
    if (!SolverOptions.TABLE.has(option) && SharingOptions.TABLE.has(option)) {
      throw new ConfigurationException(
          "unknown option '" + option + "'; did you mean 'sharing." + option + "'?");
    }
    List<MemberSettings> members = new ArrayList<>();
    for (MemberSettings member : configuration.members()) {
      members.add(changed(member, owner, option, value));
    }
    MemberSettings single = changed(configuration.single(), owner, option, value);
    return new Configuration(
        members, single, configuration.sharing(), configuration.repeat(), configuration.threads());
  }

  private static MemberSettings changed(
      MemberSettings member, String owner, String option, String value) {
    boolean meant = owner.isEmpty() || owner.equals(member.name());
    return meant ? new MemberSettings(member.name(), member.options().with(option, value)) : member;
  }
}
