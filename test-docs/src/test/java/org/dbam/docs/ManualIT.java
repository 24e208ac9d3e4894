package org.dbam.docs;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the commands of every page through the launcher. Each SVG picture in a page must be the file
 * of that name which the page's commands write. With {@code -Dredraw}, it is replaced by that file.
 */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs bash")
class ManualIT {
  private static final boolean REDRAW = Boolean.getBoolean("redraw");

  static List<Page> pages() throws IOException {
    return Page.all().stream().filter(page -> !REDRAW || !drawings(page).isEmpty()).toList();
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("pages")
  @Execution(ExecutionMode.CONCURRENT)
  void theCommandsPrintAndDrawWhatThePageShows(Page page) throws IOException {
    try (Sandbox sandbox = new Sandbox()) {
      Reader.follow(page, sandbox);

      for (Path picture : drawings(page)) {
        List<Path> drawn = sandbox.find(picture.getFileName());
        assertThat(drawn).as("what the commands of %s draw as %s", page, picture).hasSize(1);
        compare(Checkout.ROOT.resolve(picture), drawn.get(0));
      }
    }
  }

  private static void compare(Path shown, Path drawn) throws IOException {
    if (REDRAW) {
      Files.copy(drawn, shown, REPLACE_EXISTING);
    }
    assertThat(Files.exists(shown) && Files.mismatch(shown, drawn) < 0)
        .withFailMessage("%s is not what its command draws. Run docs/redraw.", shown)
        .isTrue();
  }

  private static List<Path> drawings(Page page) {
    return page.pictures().stream().filter(file -> file.toString().endsWith(".svg")).toList();
  }
}
