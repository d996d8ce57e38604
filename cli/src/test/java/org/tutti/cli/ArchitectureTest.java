package org.tutti.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  /** What a class path may hold besides the command and its modules. */
  private static final Pattern NOT_THE_PRODUCT =
      Pattern.compile(".*/(tests/org|org/tutti/(examples|kodkod|sat4j))/.*");

  private static final JavaClasses TUTTI =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .withImportOption(location -> !location.matches(NOT_THE_PRODUCT))
          .importPackages("org.tutti");

  @Test
  void modulesDependOneWay() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .ensureAllClassesAreContainedInArchitecture()
        .layer("formats")
        .definedBy("org.tutti.formats..")
        .layer("checker")
        .definedBy("org.tutti.checker..")
        .layer("reasoning")
        .definedBy("org.tutti.reasoning..")
        .layer("core")
        .definedBy("org.tutti.core..")
        .layer("configs")
        .definedBy("org.tutti.configs..")
        .layer("sharing")
        .definedBy("org.tutti.sharing..")
        .layer("portfolio")
        .definedBy("org.tutti.portfolio..", "org.tutti.api..")
        .layer("lab")
        .definedBy("org.tutti.lab..")
        .layer("cluster")
        .definedBy("org.tutti.cluster..")
        .layer("cli")
        .definedBy("org.tutti.cli..")
        .whereLayer("formats")
        .mayNotAccessAnyLayer()
        .whereLayer("checker")
        .mayOnlyAccessLayers("formats")
        .whereLayer("core")
        .mayOnlyAccessLayers("formats")
        .whereLayer("reasoning")
        .mayOnlyAccessLayers("formats", "core")
        .whereLayer("configs")
        .mayNotAccessAnyLayer()
        .whereLayer("sharing")
        .mayOnlyAccessLayers("formats", "core")
        .whereLayer("portfolio")
        .mayOnlyAccessLayers("formats", "core", "reasoning", "configs", "sharing")
        .whereLayer("lab")
        .mayOnlyBeAccessedByLayers("cli")
        .whereLayer("cluster")
        .mayOnlyBeAccessedByLayers("cli")
        .whereLayer("cli")
        .mayNotBeAccessedByAnyLayer()
        .check(TUTTI);
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("org.tutti.(**)").should().beFreeOfCycles().check(TUTTI);
  }

  @Test
  void onlyWhatNeedsAClusterUsesIt() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.tutti.cluster..")
        .and()
        .haveNameNotMatching(
            "org\\.tutti\\.cli\\.\\w+\\.(ClusterSolve|BenchCluster|BenchErrands)(\\$.*)?")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.tutti.cluster..", "org.apache.ignite..")
        .check(TUTTI);
  }

  @Test
  void onlyTheMeasuringCommandsUseLab() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.tutti.lab..")
        .and()
        .haveNameNotMatching("org\\.tutti\\.cli\\.(bench|study)\\..*")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.tutti.lab..")
        .check(TUTTI);
  }
}
