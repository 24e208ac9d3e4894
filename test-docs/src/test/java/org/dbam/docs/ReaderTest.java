package org.dbam.docs;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Shows that a page which is wrong does fail. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs bash")
class ReaderTest {
  static Stream<Arguments> wrongPages() {
    return Stream.of(
        arguments(sh("false\ntrue"), "the status of page.md:1"),
        arguments(sh("false && true\ntrue"), "the status of"),
        arguments(sh("false | cat"), "the status of"),
        arguments(sh("exit"), "the shell ended"),
        arguments(sh("echo careful >&2"), "the warnings of"),
        arguments(sh("mvn verify"), "a test cannot run mvn"),
        arguments("<!-- not run: -->\n" + sh("false"), "the status of"),
        arguments("<!-- status: 1 -->\n" + sh("true"), "the status of"),
        arguments("<!-- status: 1 -->\n" + sh("false\nnever"), "stops at its failure"),
        arguments(sh("echo 1") + text("2"), "page.md:4 is not what is printed"),
        arguments(sh("seq 3") + text("1\n2"), "is not what is printed"),
        arguments(sh("seq 3") + text("...\n2"), "is not what is printed"),
        arguments(sh("echo 1 cat") + "<!-- varies: x -->\n" + text("2 dog"), "is not what"),
        arguments(text("of no command"), "is not run"),
        arguments(block("console", "$ true"), "is not run"),
        arguments(block("", "true"), "is not run"),
        arguments("    true\n", "is not run"),
        arguments(sh("echo a >f") + "<!-- file: f -->\n" + block("diff", "-b\n+c"), "changes"));
  }

  @ParameterizedTest
  @MethodSource("wrongPages")
  void aWrongPageFailsWithItsReason(String page, String reason) {
    assertThatThrownBy(() -> follow(page))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining(reason);
  }

  @Test
  void filesVariablesAndTheDirectoryLastFromBlockToBlock() {
    String page =
        sh("mkdir ~/work && cd ~/work\nfile=a.big")
            + block("big", "# a.big\none")
            + ("<!-- file: a.big -->\n" + block("big", "two"))
            + ("<!-- file: a.big -->\n" + block("diff", " one\n-two\n+three"))
            + ("<!-- status: 1 -->\n" + sh("false"))
            + ("<!-- not run: it would fail -->\n" + sh("false"))
            + sh("cat ~/work/$file; echo Done in 0.5 s.")
            + text("...\none\nthree\nDone in 12.25 s.");

    assertThatCode(() -> follow(page)).doesNotThrowAnyException();
  }

  private static void follow(String markdown) throws IOException {
    try (Sandbox sandbox = new Sandbox()) {
      Reader.follow(Page.parse(Path.of("page.md"), markdown), sandbox);
    }
  }

  private static String sh(String commands) {
    return block("sh", commands);
  }

  private static String text(String output) {
    return block("text", output);
  }

  private static String block(String language, String text) {
    return "```%s\n%s\n```\n".formatted(language, text);
  }
}
