package org.dbam.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Looks at what {@code mvn install} would install. */
class LibrariesIT {
  private static final Path CHECKOUT = Path.of("..");
  private static final String BOM = "dbam-bom";

  static List<String> libraries() throws IOException {
    List<String> libraries = new ArrayList<>();
    for (String module : found("<module>(.*)</module>", ".")) {
      if (!module.equals(BOM) && found("<maven.install.skip>(true)<", module).isEmpty()) {
        libraries.add(module);
      }
    }
    return libraries;
  }

  @Test
  void theBomHasThisVersionAndListsJustTheLibraries() throws IOException {
    assertThat(found("<version>(.*)</version>", BOM)).first().isEqualTo(Installation.VERSION);
    assertThat(found("<dependency>\\s*<groupId>.*\\s*<artifactId>(.*)<", BOM))
        .isNotEmpty()
        .containsExactlyInAnyOrderElementsOf(libraries());
  }

  @ParameterizedTest
  @MethodSource("libraries")
  void aLibraryIsAModuleWithTheNameOfItsPackages(String library) {
    assertThat(ModuleFinder.of(jar(library, "")).findAll())
        .singleElement()
        .extracting(module -> module.descriptor())
        .satisfies(
            module ->
                assertThat(module.packages())
                    .isNotEmpty()
                    .allMatch(name -> name.matches(module.name() + "(\\.internal.*)?")));
  }

  @ParameterizedTest
  @MethodSource("libraries")
  void aLibraryHasAllItsSourcesAndJavadocOfWhatIsPublic(String library) throws IOException {
    assumeTrue(System.getProperty("quick") == null, "-Dquick makes no sources and no Javadoc");

    assertThat(entries(library, "-sources"))
        .containsAll(
            entries(library, "").stream()
                .filter(name -> name.matches("[^$]*\\.class"))
                .map(name -> name.replace(".class", ".java"))
                .toList());
    assertThat(entries(library, "-javadoc"))
        .contains("index.html")
        .noneMatch(name -> name.contains("internal"));
  }

  private static List<String> entries(String library, String classifier) throws IOException {
    try (ZipFile jar = new ZipFile(jar(library, classifier).toFile())) {
      return jar.stream().map(ZipEntry::getName).toList();
    }
  }

  private static Path jar(String library, String classifier) {
    return CHECKOUT.resolve(
        "%1$s/target/%1$s-%2$s%3$s.jar".formatted(library, Installation.VERSION, classifier));
  }

  private static List<String> found(String regex, String module) throws IOException {
    String pom = Files.readString(CHECKOUT.resolve(module).resolve("pom.xml"));
    return Pattern.compile(regex).matcher(pom).results().map(result -> result.group(1)).toList();
  }
}
