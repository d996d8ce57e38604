package org.tutti.cli;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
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
        .whereLayer("core")
        .mayNotAccessAnyLayer()
        .whereLayer("configs")
        .mayNotAccessAnyLayer()
        .whereLayer("sharing")
        .mayOnlyAccessLayers("core")
        .whereLayer("portfolio")
        .mayOnlyAccessLayers("core", "configs", "sharing")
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
  void theCheckerSharesOnlyTheFormulaWithTheEngine() {
    classes()
        .that()
        .resideInAnyPackage("org.tutti.core.check..", "org.tutti.core.formula..")
        .should()
        .onlyDependOnClassesThat(
            resideOutsideOfPackage("org.tutti..")
                .or(resideInAnyPackage("org.tutti.core.check..", "org.tutti.core.formula..")))
        .check(TUTTI);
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
