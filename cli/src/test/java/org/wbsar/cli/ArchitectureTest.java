package org.wbsar.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.Location;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The arrows between modules and between packages. docs/architecture.md explains them. */
class ArchitectureTest {
  private static final Path ROOT = Path.of("..");

  /** A module may also use whatever these use. */
  private static final Map<String, List<String>> USES =
      Map.ofEntries(
          entry("inputs", List.of()),
          entry("exposure", List.of("inputs")),
          entry("phantoms", List.of("inputs")),
          entry("kernels", List.of("inputs")),
          entry("solver", List.of("exposure", "phantoms", "kernels")),
          entry("surrogate", List.of("exposure")),
          entry("calibration", List.of("solver", "surrogate")),
          entry("report", List.of("calibration")),
          entry("study", List.of("report")),
          entry("cli", List.of("report")),
          entry("benchmarks", List.of("calibration")));

  /** The name of a folder or jar of tests has that word in it. */
  private static final Pattern TESTS = Pattern.compile(".*\\btests?\\b[^/]*/org/wbsar/.*");

  private static final JavaClasses PROGRAM =
      new ClassFileImporter()
          .withImportOption(ArchitectureTest::isProgram)
          .importPackages("org.wbsar");

  private static boolean isProgram(Location location) {
    return !location.matches(TESTS);
  }

  /** The compiler then holds each module to what its pom names. */
  @Test
  void aModuleDependsOnlyOnThoseBelowIt() throws IOException {
    assertThat(inPom(ROOT, "<module>(.*)</module>")).hasSameElementsAs(USES.keySet());
    for (String module : USES.keySet()) {
      assertThat(inPom(ROOT.resolve(module), "<artifactId>wbsar-(.*)</artifactId>"))
          .as(module)
          .isSubsetOf(reach(module));
    }
  }

  private static List<String> inPom(Path folder, String pattern) throws IOException {
    String pom = Files.readString(folder.resolve("pom.xml"));
    return Pattern.compile(pattern).matcher(pom).results().map(match -> match.group(1)).toList();
  }

  private static Set<String> reach(String module) {
    Set<String> modules = new HashSet<>(Set.of(module));
    USES.get(module).forEach(used -> modules.addAll(reach(used)));
    return modules;
  }

  @ParameterizedTest
  @CsvSource({
    "org.jocl.., ..kernels..",
    "picocli.., ..cli..",
    "me.tongfei.., ..cli..",
    "org.jfree.., ..report..",
    "org.apache.pdfbox.., ..report..",
    "..phantoms.internal.formats.., ..phantoms..",
    "..phantoms.internal.anatomy.., ..phantoms..",
    "..solver.internal.local.., ..solver..",
    "..solver.internal.export.., ..solver.."
  })
  void onlyItsOwnerUses(String used, String owner) {
    noClasses()
        .that()
        .resideOutsideOfPackage(owner)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(used)
        .check(PROGRAM);
  }

  @Test
  void thePlainSchemeKnowsNothingOfDevices() {
    classes()
        .that()
        .resideInAPackage("..kernels.internal.scheme..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "..kernels.internal.scheme..",
            "org.wbsar.inputs..",
            "java..",
            "org.jspecify..",
            "org.apache.commons..")
        .check(PROGRAM);
  }

  @Test
  void theInternalPackagesOfAModuleFormNoCycle() {
    slices().matching("org.wbsar.(*).internal.(*)..").should().beFreeOfCycles().check(PROGRAM);
  }

  @Test
  void onlyTheCommandLinePrints() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..cli..")
        .should(ACCESS_STANDARD_STREAMS)
        .check(PROGRAM);
  }

  @Test
  void thePublicInterfaceShowsNoInternalType() {
    Stream<JavaMember> members =
        PROGRAM.stream()
            .filter(type -> isPublic(type) && !isInternal(type))
            .flatMap(type -> type.getMembers().stream())
            .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC));
    assertThat(members.toList())
        .isNotEmpty()
        .filteredOn(
            member -> member.getAllInvolvedRawTypes().stream().anyMatch(type -> isInternal(type)))
        .isEmpty();
  }

  private static boolean isPublic(JavaClass type) {
    return type.getModifiers().contains(JavaModifier.PUBLIC)
        && type.getEnclosingClass().map(ArchitectureTest::isPublic).orElse(true);
  }

  private static boolean isInternal(JavaClass type) {
    return type.getName().contains(".internal.");
  }
}
