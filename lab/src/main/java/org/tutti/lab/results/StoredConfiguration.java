package org.tutti.lab.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tutti.core.forest.ModelFile;
import org.tutti.core.forest.ModelText;
import org.tutti.core.options.Options;
import org.tutti.core.options.SolverOptions;
import org.tutti.formats.formula.InputException;
import org.tutti.portfolio.config.Configuration;
import org.tutti.portfolio.config.ConfigurationException;
import org.tutti.portfolio.config.ConfigurationWriter;
import org.tutti.portfolio.config.Configurations;

/**
 * A configuration as a results file stores it: TOML with every option spelled out. Its last line is
 * a comment with the hashes of its model files, since a path says nothing of what was trained.
 */
public final class StoredConfiguration {
  private static final String HASHES = "# SHA-256 of the models: ";
  private static final String MODEL_PATH = SolverOptions.MODEL.name() + " = ";

  private StoredConfiguration() {}

  public static String of(Configuration configuration) {
    String toml = ConfigurationWriter.toToml(configuration);
    List<String> models =
        Stream.concat(configuration.members().stream(), Stream.of(configuration.single()))
            .map(member -> modelOf(member.options()))
            .toList();
    boolean allShipped = models.stream().allMatch(ModelFile.SHIPPED::equals);
    return allShipped ? toml : toml + HASHES + String.join(" ", models) + "\n";
  }

  /**
   * Returns the hash of a member's model, whatever its path and comments, or the shipped one's
   * name.
   */
  public static String modelOf(Options member) {
    if (member.text(SolverOptions.MODEL).equals(ModelFile.SHIPPED)) {
      return ModelFile.SHIPPED;
    }
    try {
      byte[] trees = ModelText.write(member.model(), List.of()).getBytes(UTF_8);
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(trees));
    } catch (NoSuchAlgorithmException everyJavaHasIt) {
      throw new AssertionError(everyJavaHasIt);
    }
  }

  /** Fails if a model file no longer holds what it held when the contender was defined. */
  public static void requireUnchangedModels(Contender contender) throws InputException {
    String definition = contender.definition();
    if (contender.kind() != Contender.Kind.OUTSIDE
        && !hashes(definition).isEmpty()
        && !haveSameModels(definition, of(Configurations.parse(definition, contender.name())))) {
      throw new InputException(
          "the model file of '" + contender.name() + "' has changed since the bench began");
    }
  }

  /** Tutti 0.1.0 stored no hashes, which leaves only the paths to compare. */
  static boolean haveSameModels(String stored, String wanted) {
    return hashes(stored).isEmpty()
        ? paths(stored).equals(paths(wanted))
        : hashes(stored).equals(hashes(wanted));
  }

  static boolean differOnlyInPaths(String stored, String wanted) {
    return options(stored).equals(options(wanted));
  }

  /**
   * Compares all but the models. An option that an earlier Tutti did not have may now be at its
   * default, or be switched off.
   */
  static boolean haveSameOptions(String stored, String wanted) {
    if (differOnlyInPaths(stored, wanted)) {
      return true;
    }
    List<String> completed;
    try {
      Configuration parsed = Configurations.parse(String.join("\n", options(stored)), "stored");
      completed = options(ConfigurationWriter.toToml(parsed));
    } catch (ConfigurationException unreadable) {
      return false;
    }
    List<String> lines = options(wanted);
    return lines.size() == completed.size()
        && IntStream.range(0, lines.size())
            .allMatch(
                at ->
                    lines.get(at).equals(completed.get(at)) || isNewAndOff(lines.get(at), stored));
  }

  private static boolean isNewAndOff(String line, String stored) {
    String key = line.substring(0, line.indexOf('=') + 1);
    return line.equals(key + " false") && stored.lines().noneMatch(old -> old.startsWith(key));
  }

  private static List<String> options(String definition) {
    return definition
        .lines()
        .filter(line -> !line.startsWith(HASHES) && !line.startsWith(MODEL_PATH))
        .toList();
  }

  private static List<String> hashes(String definition) {
    return definition.lines().filter(line -> line.startsWith(HASHES)).toList();
  }

  private static List<String> paths(String definition) {
    return definition.lines().filter(line -> line.startsWith(MODEL_PATH)).toList();
  }
}
