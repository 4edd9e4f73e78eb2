package itree.kernel;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import itree.core.internal.bridge.Phrases;
import itree.core.internal.bridge.Work;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Data flows one way: text, tree, analysis, result, rendering, Jupyter. */
class ArchitectureTest {
  private static final JavaClasses PROJECT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("itree");

  private static final List<String> CORE_LAYERS =
      List.of(
          "support value term merge operator timed storage transition network system view compression model search"
              .split(" "));

  @Test
  void modulesDependOnlyOnThoseBeforeThem() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("core")
        .definedBy("itree.core..")
        .layer("cspm")
        .definedBy("itree.cspm..")
        .layer("render")
        .definedBy("itree.render..")
        .layer("kernel")
        .definedBy("itree.kernel..")
        .whereLayer("core")
        .mayNotAccessAnyLayer()
        .whereLayer("cspm")
        .mayOnlyAccessLayers("core")
        .whereLayer("render")
        .mayOnlyAccessLayers("core")
        .check(PROJECT);
  }

  /** Each package of the CSPm pipeline, with the only ones that it may use. */
  @ParameterizedTest
  @CsvSource({
    "syntax, syntax",
    "resolve, syntax|resolve",
    "types, syntax|resolve|types",
    "value, value",
    "event, value|event",
    "runtime, resolve|value|event|runtime",
    "builtin, resolve|value|event|runtime|builtin",
    "bytecode, syntax|resolve|value|event|runtime|builtin|bytecode",
    "compile, syntax|resolve|value|event|runtime|builtin|bytecode|compile",
  })
  void eachStageOfCspmUsesOnlyWhatItNeeds(String stage, String allowed) {
    String prefix = "itree\\.cspm\\.internal\\.";
    noClasses()
        .that()
        .resideInAPackage("itree.cspm.internal." + stage + "..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(prefix + "(?!(" + allowed + ")\\.)[a-z]+\\..*")
        .allowEmptyShould(true)
        .check(PROJECT);
  }

  /** A module's root package is its public face, which its insides both use and serve. */
  @Test
  void noPackagesRunInACircle() {
    SliceAssignment byPackage =
        new SliceAssignment() {
          @Override
          public SliceIdentifier getIdentifierOf(JavaClass type) {
            String name = type.getPackageName();
            return name.matches("itree\\.\\w+")
                ? SliceIdentifier.ignore()
                : SliceIdentifier.of(name);
          }

          @Override
          public String getDescription() {
            return "packages";
          }
        };
    slices().assignedFrom(byPackage).should().beFreeOfCycles().check(PROJECT);
  }

  @Test
  void eachLayerOfTheCoreUsesOnlyThoseBeforeIt() {
    for (int layer = 0; layer < CORE_LAYERS.size(); layer++) {
      String earlier = String.join("|", CORE_LAYERS.subList(0, layer + 1));
      noClasses()
          .that()
          .resideInAPackage("itree.core.internal." + CORE_LAYERS.get(layer))
          .should()
          .dependOnClassesThat()
          .haveNameMatching("itree\\.core\\.(?!internal\\.(" + earlier + ")\\.)[a-z].*")
          .check(PROJECT);
    }
  }

  @Test
  void otherModulesEnterTheCoresInsidesByOneDoor() {
    noClasses()
        .that()
        .resideOutsideOfPackage("itree.core..")
        .should()
        .dependOnClassesThat(
            resideInAPackage("itree.core.internal..")
                .and(not(resideInAPackage("itree.core.internal.bridge"))))
        .check(PROJECT);
  }

  @Test
  void noOtherPackageAsksWhichOperatorItHas() {
    Predicate<JavaClass> isOperator = resideInAnyPackage("..internal.operator", "..internal.timed");
    assertThat(
            PROJECT.stream()
                .filter(isOperator.negate())
                .flatMap(type -> type.getInstanceofChecks().stream()))
        .noneMatch(check -> isOperator.test(check.getRawType()));
  }

  @Test
  void noTwoClassesShareAName() {
    assertThat(topLevelClasses().map(JavaClass::getSimpleName)).doesNotHaveDuplicates();
  }

  @Test
  void noPackageIsCrowded() {
    assertThat(topLevelClasses().collect(groupingBy(JavaClass::getPackageName, counting())))
        .allSatisfy(
            (name, size) ->
                assertThat(size).as(name).isLessThanOrEqualTo(name.equals("itree.core") ? 30 : 22));
  }

  private static Stream<JavaClass> topLevelClasses() {
    return PROJECT.stream()
        .filter(type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"));
  }

  @ParameterizedTest
  @CsvSource({
    "io.github.spencerpark.., itree.kernel.protocol..",
    "org.zeromq.., itree.kernel.protocol..",
    "com.google.gson.., itree.kernel.protocol..",
    "jdk.jshell.., itree.kernel.jshell..",
    "org.objectweb.asm.., itree.kernel.guard..|itree.cspm.internal.bytecode",
    "picocli.., itree.kernel..",
    "org.antlr.., itree.cspm..",
    "org.eclipse.elk.., itree.render..",
    "itree.cspm.internal.., itree.cspm..",
  })
  void eachDependencyStaysAtHome(String dependency, String homes) {
    noClasses()
        .that()
        .resideOutsideOfPackages(homes.split("\\|"))
        .should()
        .dependOnClassesThat()
        .resideInAPackage(dependency)
        .check(PROJECT);
  }

  @Test
  void theProtocolKnowsNothingOfTheRest() {
    classes()
        .that()
        .resideInAPackage("itree.kernel.protocol")
        .should()
        .onlyDependOnClassesThat(
            resideOutsideOfPackage("itree..").or(resideInAPackage("itree.kernel.protocol")))
        .check(PROJECT);
  }

  @Test
  void magicsDoOnlyWhatThePublicLibraryCan() {
    noClasses()
        .that()
        .resideInAPackage("itree.kernel.magics..")
        .should()
        .dependOnClassesThat(
            resideInAPackage("itree..internal..")
                .and(not(belongToAnyOf(Phrases.class, Work.class))))
        .check(PROJECT);
  }

  @Test
  void theCommandLineStartsWithoutTheKernel() {
    noClasses()
        .that()
        .resideInAPackage("itree.kernel.cli")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("..protocol", "..jshell", "..session", "..magics..", "..cells")
        .check(PROJECT);
  }
}
