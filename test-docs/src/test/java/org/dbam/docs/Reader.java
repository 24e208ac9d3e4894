package org.dbam.docs;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.dbam.docs.Block.Mark;
import org.dbam.docs.Terminal.Outcome;

/**
 * Follows a page from top to bottom in one terminal, as a reader would.
 *
 * <ul>
 *   <li>A block in {@code sh} is typed. It must succeed, without a warning that the page hides.
 *   <li>A block in {@code text} is what the block before it prints: standard error, and then
 *       standard output. See {@link ShownOutput}.
 *   <li>A block in the language of a file is saved, if its first line is a comment with a name.
 *   <li>A {@link Mark} makes an exception. Any other block is a failure, so none is overlooked.
 * </ul>
 */
final class Reader {
  private final Terminal terminal;

  private Reader(Terminal terminal) {
    this.terminal = terminal;
  }

  static void follow(Page page, Sandbox sandbox) throws IOException {
    try (Terminal terminal = new Terminal(sandbox)) {
      Reader reader = new Reader(terminal);
      Deque<Block> blocks = new ArrayDeque<>(page.blocks());
      while (!blocks.isEmpty()) {
        reader.takeNext(blocks);
      }
    }
  }

  private void takeNext(Deque<Block> blocks) throws IOException {
    Block block = blocks.remove();
    if (block.has(Mark.NOT_RUN)) {
      return;
    }
    switch (block.language()) {
      case "sh" -> run(block, takeOutput(blocks));
      case "diff" -> edit(block);
      case "big", "props", "java", "json", "xml", "yaml" -> save(block);
      default ->
          fail(
              "%s is not run. Make it sh, text after sh, or the language of a file,"
                  + " or put <!-- not run: REASON --> above it.",
              block);
    }
  }

  private static Optional<Block> takeOutput(Deque<Block> blocks) {
    Optional<Block> output =
        Optional.ofNullable(blocks.peek())
            .filter(next -> next.language().equals("text") && !next.has(Mark.NOT_RUN));
    output.ifPresent(blocks::remove);
    return output;
  }

  private void run(Block commands, Optional<Block> output) throws IOException {
    int status = commands.mark(Mark.STATUS).map(Integer::parseInt).orElse(0);
    if (status != 0) {
      assertThat(commands.unwrapped()).as("%s stops at its failure", commands).hasLineCount(1);
    }
    Outcome outcome = terminal.type(commands.text());
    String printed = outcome.err() + outcome.out();

    assertThat(outcome.status()).as("the status of %s:%n%s", commands, printed).isEqualTo(status);
    if (output.isPresent()) {
      assertThat(new ShownOutput(output.get()).matches(printed))
          .withFailMessage("%s is not what is printed:%n%s", output.get(), printed)
          .isTrue();
    } else if (status == 0) {
      assertThat(outcome.err()).as("the warnings of %s", commands).isEmpty();
    }
  }

  private void save(Block block) throws IOException {
    if (block.name().isPresent()) {
      Files.writeString(terminal.directory().resolve(block.name().get()), block.text());
    } else if (block.has(Mark.FILE)) {
      Files.writeString(markedFile(block), block.text(), CREATE, APPEND);
    }
  }

  private void edit(Block diff) throws IOException {
    Path file = markedFile(diff);
    String text = Files.readString(file);
    String before = without("+", diff);

    assertThat(text).as("what %s changes", diff).containsOnlyOnce(before);
    Files.writeString(file, text.replace(before, without("-", diff)));
  }

  private Path markedFile(Block block) throws IOException {
    String name =
        block.mark(Mark.FILE).orElseGet(() -> fail("%s needs <!-- file: NAME -->", block));
    return terminal.directory().resolve(name);
  }

  /** Returns one side of a diff. */
  private static String without(String sign, Block diff) {
    return diff.text()
        .lines()
        .filter(line -> !line.startsWith(sign))
        .map(line -> line.replaceFirst("^.", "") + "\n")
        .collect(joining());
  }
}
