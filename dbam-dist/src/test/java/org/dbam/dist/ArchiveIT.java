package org.dbam.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs bash")
class ArchiveIT {
  private static Installation installation;

  @BeforeAll
  static void unpack(@TempDir Path scratch) throws Exception {
    installation = Installation.in(scratch);
  }

  @Test
  void itHasJustTheLibrariesThatTheCommandNames() throws IOException {
    try (JarFile jar = new JarFile(file("dbam.jar").toFile())) {
      String classPath = jar.getManifest().getMainAttributes().getValue("Class-Path");
      assertThat(libraries()).containsExactlyInAnyOrder(classPath.split(" ", -1));
    }
  }

  @Test
  void theChecksumsAreThoseOfAllItsJars() throws Exception {
    installation.assumeTool("sha256sum");

    assertThat(installation.type("sha256sum -c SHA256SUMS").quietly().lines())
        .containsExactlyInAnyOrderElementsOf(
            Stream.concat(Stream.of("dbam.jar"), libraries()).map(jar -> jar + ": OK").toList());
  }

  /** No other test gets as far as that, since it takes a Kubernetes cluster. */
  @Test
  void theReaderOfWhatKubernetesSaysHasAllThatItNeeds() throws Exception {
    URL[] command = {file("dbam.jar").toUri().toURL()};
    try (URLClassLoader loader =
        new URLClassLoader(command, ClassLoader.getPlatformClassLoader())) {
      Class<?> mapper = loader.loadClass("com.fasterxml.jackson.databind.ObjectMapper");
      Object read =
          mapper
              .getMethod("readValue", String.class, Class.class)
              .invoke(mapper.getConstructor().newInstance(), "[1]", List.class);
      assertThat(read).isEqualTo(List.of(1));
    }
  }

  @Test
  void theNoticeNamesEveryLibraryOfOthersAndNoMore() throws IOException {
    List<String> named = found("`([^`]+)\\*`", "THIRD-PARTY.md").map("lib/"::concat).toList();
    List<String> foreign =
        libraries().filter(jar -> !jar.endsWith("-" + Installation.VERSION + ".jar")).toList();

    assertThat(foreign).isNotEmpty().allMatch(jar -> named.stream().anyMatch(jar::startsWith));
    assertThat(named).allMatch(start -> foreign.stream().anyMatch(jar -> jar.startsWith(start)));
  }

  @Test
  void itsPagesLinkOnlyToWhatItHas() throws IOException {
    List<String> pages = installation.files().stream().filter(it -> it.endsWith(".md")).toList();

    assertThat(pages).contains("README.md", "docs/install.md", "examples-mas/README.md");
    for (String page : pages) {
      assertThat(found("]\\((?!https?:)([^)#\\s]+)[)#]", page))
          .as("the links of %s", page)
          .allMatch(link -> Files.exists(file(page).resolveSibling(link)));
    }
  }

  @Test
  void theZipHasTheSameFiles() throws IOException {
    try (ZipFile zip = new ZipFile("target/" + Installation.NAME + ".zip")) {
      assertThat(zip.stream().filter(entry -> !entry.isDirectory()).map(ZipEntry::getName))
          .containsExactlyInAnyOrderElementsOf(
              installation.files().stream().map(file -> Installation.NAME + "/" + file).toList());
    }
  }

  @Test
  void theScriptsPassShellcheck() throws Exception {
    installation.assumeTool("shellcheck");
    Map<String, String> checkout = Map.of("CHECKOUT", Path.of("..").toAbsolutePath().toString());

    installation
        .type(checkout, "shellcheck bin/dbam \"$CHECKOUT\"/{config/*.bash,dbam-dist/reproduce}")
        .quietly();
  }

  private static Stream<String> libraries() throws IOException {
    return installation.files().stream().filter(file -> file.startsWith("lib/"));
  }

  private static Stream<String> found(String regex, String page) throws IOException {
    String text = Files.readString(file(page));
    return Pattern.compile(regex).matcher(text).results().map(result -> result.group(1));
  }

  private static Path file(String name) {
    return installation.root().resolve(name);
  }
}
