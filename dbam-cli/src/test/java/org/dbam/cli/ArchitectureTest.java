package org.dbam.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds the boundaries between modules. It lives here because this module sees all the others. */
class ArchitectureTest {
  /** A Maven module, its public package, and the modules that it may use. */
  enum Module {
    CORE("dbam-core", "core"),
    RULES("rules", "rules", CORE),
    PARTITIONING("partitioning", "partitioning", CORE),
    EMBEDDING("embedding-engine", "embedding", CORE, PARTITIONING),
    REACTION("reaction-engine", "reaction", CORE, PARTITIONING, EMBEDDING),
    CLUSTER("cluster-config", "cluster", CORE, RULES, PARTITIONING, EMBEDDING, REACTION),
    ANALYSIS("analysis", "analysis", CORE, RULES, PARTITIONING, EMBEDDING, REACTION),
    CLI("dbam-cli", "cli", CORE, RULES, PARTITIONING, EMBEDDING, REACTION, CLUSTER, ANALYSIS),
    EXAMPLES(
        "examples-mas",
        "examples",
        CORE,
        RULES,
        PARTITIONING,
        EMBEDDING,
        REACTION,
        CLUSTER,
        ANALYSIS),
    TESTKIT("dbam-testkit", "testkit", CORE, PARTITIONING, REACTION),
    ORACLE("test-oracle", "oracle", CORE, RULES),
    BENCHMARKS(
        "benchmarks",
        "benchmarks",
        CORE,
        RULES,
        PARTITIONING,
        EMBEDDING,
        REACTION,
        CLUSTER,
        ANALYSIS,
        CLI,
        EXAMPLES);

    private final String directory;
    private final String root;
    private final Set<Module> uses;

    Module(String directory, String name, Module... uses) {
      this.directory = directory;
      this.root = "org.dbam." + name;
      this.uses = Set.of(uses);
    }

    String tree() {
      return root + "..";
    }

    boolean holds(JavaClass type) {
      return type.getName().startsWith(root + ".");
    }
  }

  /** The internal packages of its siblings that a module uses. One not listed here uses none. */
  private static final Map<Module, Set<String>> BORROWED =
      Map.of(
          Module.RULES, Set.of("core.internal", "core.internal.algebra"),
          Module.PARTITIONING, Set.of("core.internal.store"),
          Module.EMBEDDING,
              Set.of(
                  "core.internal.store",
                  "partitioning.internal",
                  "partitioning.internal.transport",
                  "partitioning.internal.view"),
          Module.REACTION,
              Set.of(
                  "core.internal",
                  "core.internal.store",
                  "partitioning.internal",
                  "partitioning.internal.balance",
                  "partitioning.internal.transport",
                  "partitioning.internal.view",
                  "embedding.internal",
                  "embedding.internal.check",
                  "embedding.internal.graph",
                  "embedding.internal.guest",
                  "embedding.internal.search",
                  "embedding.internal.seek",
                  "embedding.internal.watch"),
          Module.CLUSTER,
              Set.of(
                  "core.internal",
                  "rules.internal",
                  "partitioning.internal.transport",
                  "embedding.internal.watch",
                  "reaction.internal.member",
                  "reaction.internal.remote"),
          Module.TESTKIT, Set.of("partitioning.internal.transport", "reaction.internal.remote"),
          Module.BENCHMARKS,
              Set.of(
                  "partitioning.internal.transport",
                  "reaction.internal.member",
                  "reaction.internal.plugin",
                  "reaction.internal.remote",
                  "reaction.internal.run",
                  "reaction.internal.simulation",
                  "cluster.internal.codec"),
          Module.ANALYSIS,
              Set.of(
                  "core.internal",
                  "core.internal.store",
                  "embedding.internal.guest",
                  "rules.internal",
                  "rules.internal.eval",
                  "rules.internal.syntax",
                  "embedding.internal.search",
                  "embedding.internal.watch",
                  "reaction.internal.exact",
                  "reaction.internal.watch"));

  private static final JavaClasses CODE =
      new ClassFileImporter()
          .withImportOption(location -> !location.contains("/dbam-cli/target/test-classes/"))
          .importPackages("org.dbam");

  @Test
  void everyClassBelongsToAModuleOfTheTable() {
    classes().should().resideInAnyPackage(trees(EnumSet.allOf(Module.class))).check(CODE);
  }

  @ParameterizedTest
  @EnumSource
  void aModulesPackagesAreItsAlone(Module module) {
    assertThat(
            classesOf(module)
                .map(type -> type.getSource().orElseThrow().getUri().getSchemeSpecificPart()))
        .isNotEmpty()
        .allMatch(location -> location.contains("/" + module.directory + "/"));
  }

  @ParameterizedTest
  @EnumSource
  void aModuleUsesOnlyThoseInItsRow(Module module) {
    Set<Module> forbidden = EnumSet.complementOf(EnumSet.of(module));
    forbidden.removeAll(module.uses);

    noClasses()
        .that()
        .resideInAPackage(module.tree())
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(trees(forbidden))
        .check(CODE);
  }

  @ParameterizedTest
  @EnumSource
  void aModuleHasOnePublicPackage(Module module) {
    classes()
        .that()
        .resideInAPackage(module.tree())
        .should()
        .resideInAnyPackage(module.root, module.root + ".internal..")
        .check(CODE);
  }

  /** The comparison is exact, so that the list cannot keep a permission that is no longer used. */
  @ParameterizedTest
  @EnumSource
  void aModuleBorrowsJustTheListedInternalsOfItsSiblings(Module module) {
    Set<String> borrowed =
        usedBy(module)
            .filter(type -> !module.holds(type))
            .map(JavaClass::getPackageName)
            .filter(name -> name.matches("org\\.dbam\\.\\w+\\.internal.*"))
            .map(name -> name.substring("org.dbam.".length()))
            .collect(toSet());

    assertThat(borrowed)
        .containsExactlyInAnyOrderElementsOf(BORROWED.getOrDefault(module, Set.of()));
  }

  @ParameterizedTest
  @CsvSource({
    "com.atomikos, REACTION",
    "org.apache.ignite, CLUSTER",
    "com.esotericsoftware.kryo, CLUSTER",
    "picocli, CLI",
    "org.eclipse.elk, CLI"
  })
  void aLibraryHasOneUser(String library, Module owner) {
    assertThat(usersOf(library)).containsExactly(owner);
  }

  @Test
  void onlyTheBenchmarksMayUseJmh() {
    assertThat(usersOf("org.openjdk.jmh")).isSubsetOf(Module.BENCHMARKS);
  }

  private static Stream<Module> usersOf(String library) {
    return Stream.of(Module.values())
        .filter(
            module -> usedBy(module).anyMatch(type -> type.getName().startsWith(library + ".")));
  }

  private static Stream<JavaClass> usedBy(Module module) {
    return classesOf(module)
        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
        .map(Dependency::getTargetClass)
        .map(JavaClass::getBaseComponentType);
  }

  private static Stream<JavaClass> classesOf(Module module) {
    return CODE.stream().filter(module::holds);
  }

  private static String[] trees(Set<Module> modules) {
    return modules.stream().map(Module::tree).toArray(String[]::new);
  }
}
