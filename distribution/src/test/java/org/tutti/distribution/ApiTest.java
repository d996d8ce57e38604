package org.tutti.distribution;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.module.ModuleDescriptor;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;

/**
 * Holds everything that Tutti exports to the signatures in {@code api.txt}, and to those released.
 */
class ApiTest {
  @Test
  void theExportedSignaturesAreTheRecordedOnes() throws IOException {
    Path current = Files.write(Path.of("target", "api.txt"), listing());

    assertThat(current)
        .as("The API has changed. If that is meant, copy target/api.txt over api.txt.")
        .hasSameTextualContentAs(Path.of("api.txt"));
  }

  @Test
  void everySignatureOfTheLastReleaseIsStillThere() throws IOException {
    List<String> released = withOwners(Files.readAllLines(Path.of("../fixtures/0.2.0/api.txt")));

    assertThat(released).contains("org.tutti.api.Solver: public void addClause(int...);");
    released.removeAll(withOwners(listing()));
    assertThat(released).as("What programs written for 0.2.0 would miss").isEmpty();
  }

  @Test
  void theAdaptersUseOnlyTheApi() {
    JavaClasses adapters =
        new ClassFileImporter().importPackages("org.tutti.kodkod", "org.tutti.sat4j");

    noClasses()
        .should()
        .dependOnClassesThat(
            resideInAPackage("org.tutti..")
                .and(not(resideInAnyPackage("..api", "org.tutti.kodkod", "org.tutti.sat4j"))))
        .check(adapters);
  }

  private static List<String> listing() throws IOException {
    Map<String, String> exports = exports();
    List<String> lines = new ArrayList<>();
    exports.forEach((name, module) -> lines.add("package " + name + " in " + module));
    new ClassFileImporter()
        .importPackages(exports.keySet()).stream()
            .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
            .map(JavaClass::getName)
            .sorted()
            .forEach(name -> lines.addAll(signatures(name)));
    return lines;
  }

  /** Puts its type before each member, as several types may have the same one. */
  private static List<String> withOwners(List<String> listing) {
    List<String> lines = new ArrayList<>();
    String owner = "";
    for (String line : listing) {
      if (line.startsWith("public ")) {
        owner = line.replaceFirst(".*?(org\\.tutti\\S+).*", "$1");
      }
      lines.add(line.startsWith("  ") ? owner + ": " + line.strip() : line);
    }
    return lines;
  }

  /** Returns the module of each package that is exported to everyone. */
  private static Map<String, String> exports() throws IOException {
    // Alloy's jar cannot be a module, so neither is its adapter.
    Map<String, String> exports = new TreeMap<>(Map.of("org.tutti.kodkod", "no module"));
    for (URL url : Collections.list(ClassLoader.getSystemResources("module-info.class"))) {
      try (InputStream input = url.openStream()) {
        ModuleDescriptor module = ModuleDescriptor.read(input);
        module.exports().stream()
            .filter(export -> export.source().startsWith("org.tutti") && !export.isQualified())
            .forEach(export -> exports.put(export.source(), module.name()));
      }
    }
    return exports;
  }

  /** Returns a type's heading, and its members in an order that the source's does not change. */
  private static List<String> signatures(String type) {
    StringWriter text = new StringWriter();
    PrintWriter out = new PrintWriter(text);
    String classPath = System.getProperty("java.class.path");
    ToolProvider javap = ToolProvider.findFirst("javap").orElseThrow();
    assertThat(javap.run(out, out, "-protected", "-constants", "-cp", classPath, type)).isZero();

    List<String> lines = new ArrayList<>(List.of(""));
    text.toString().lines().filter(line -> line.startsWith("public ")).forEach(lines::add);
    text.toString().lines().filter(line -> line.startsWith("  ")).sorted().forEach(lines::add);
    lines.add("}");
    return lines;
  }
}
