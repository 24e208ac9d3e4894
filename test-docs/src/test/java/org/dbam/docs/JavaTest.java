package org.dbam.docs;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Checks what the pages tell a Java programmer. {@link ManualIT} runs their whole programs. */
class JavaTest {
  private static final Path STARTER = Checkout.ROOT.resolve("examples-mas/starter/src/main/java");
  private static final String IMPORTS =
      Stream.of(
              "java.io",
              "java.nio.file",
              "java.util",
              "org.dbam.analysis",
              "org.dbam.core",
              "org.dbam.reaction",
              "org.dbam.rules",
              "org.dbam.testkit",
              "org.example.starter")
          .map("import %s.*;"::formatted)
          .collect(joining());

  @TempDir Path work;

  static Stream<Block> fragments() throws IOException {
    return blocksIn("java").filter(block -> block.name().isEmpty());
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("fragments")
  void aFragmentCompilesAsTheBodyOfAMethod(Block fragment) throws IOException {
    Path source =
        Files.writeString(
            work.resolve("Fragment.java"),
            "%s class Fragment { void run() throws Exception { %s } }"
                .formatted(IMPORTS, fragment.text()));
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    String[] arguments = {
      "-proc:none", "-sourcepath", STARTER.toString(), "-d", work.toString(), source.toString()
    };

    int status = ToolProvider.getSystemJavaCompiler().run(null, errors, errors, arguments);

    assertThat(status).as("%s:%n%s", fragment, errors).isZero();
  }

  @Test
  void theMavenCoordinatesAreThoseOfThisBuild() throws IOException {
    List<MatchResult> dependencies =
        Pattern.compile("org\\.dbam</groupId>\\s*<artifactId>(.*)</artifactId>\\s*(<version>.*<)")
            .matcher(blocksIn("xml").map(Block::text).collect(joining()))
            .results()
            .toList();

    assertThat(dependencies)
        .isNotEmpty()
        .allSatisfy(
            dependency ->
                assertThat(Checkout.ROOT.resolve(dependency.group(1)).resolve("pom.xml"))
                    .content()
                    .contains(dependency.group(2)));
  }

  private static Stream<Block> blocksIn(String language) throws IOException {
    return Page.all().stream()
        .flatMap(page -> page.blocks().stream())
        .filter(block -> block.language().equals(language));
  }
}
