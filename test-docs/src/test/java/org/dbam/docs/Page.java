package org.dbam.docs;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.IdGenerator;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;

/** A page of the manual, by its path in the checkout. */
record Page(Path path, Node document) {
  private static final Parser MARKDOWN =
      Parser.builder()
          .extensions(List.of(TablesExtension.create()))
          .includeSourceSpans(IncludeSourceSpans.BLOCKS)
          .build();

  /** Returns the pages in the root, under docs and among the examples. */
  static List<Page> all() throws IOException {
    List<Path> files = new ArrayList<>(List.of(Path.of("README.md"), Path.of("CONTRIBUTING.md")));
    files.addAll(Checkout.sources("docs"));
    files.addAll(Checkout.sources("examples-mas"));
    List<Page> pages = new ArrayList<>();
    for (Path file : files) {
      if (file.toString().endsWith(".md")) {
        pages.add(read(file));
      }
    }
    return pages;
  }

  static Page read(Path path) throws IOException {
    return parse(path, Files.readString(Checkout.ROOT.resolve(path)));
  }

  static Page parse(Path path, String markdown) {
    return new Page(path, MARKDOWN.parse(markdown));
  }

  /** Returns the blocks of code, from top to bottom. */
  List<Block> blocks() {
    List<Block> blocks = new ArrayList<>();
    for (Node node : within(document, Node.class).toList()) {
      if (node instanceof FencedCodeBlock code) {
        blocks.add(block(code, code.getInfo(), code.getLiteral()));
      } else if (node instanceof IndentedCodeBlock code) {
        blocks.add(block(code, "", code.getLiteral()));
      }
    }
    return blocks;
  }

  /** Returns the code that stands within sentences and tables. */
  List<String> spans() {
    return within(document, Code.class).map(Code::getLiteral).toList();
  }

  /** Returns where the links lead, as they are written. */
  List<String> links() {
    return within(document, Link.class).map(Link::getDestination).toList();
  }

  /** Returns the files of the pictures, by their paths in the checkout. */
  List<Path> pictures() {
    return within(document, Image.class).map(image -> resolve(image.getDestination())).toList();
  }

  /** Returns the names that GitHub gives the headings. */
  List<String> anchors() {
    IdGenerator ids = IdGenerator.builder().build();
    return within(document, Heading.class).map(it -> ids.generateId(words(it))).toList();
  }

  /** Returns the path in the checkout of a file that this page names. */
  Path resolve(String file) {
    return file.isEmpty() ? path : path.resolveSibling(file).normalize();
  }

  /** Returns the nodes of a type at or below a node, in the order of the text. */
  static <T> Stream<T> within(Node node, Class<T> type) {
    Stream<T> below =
        Stream.iterate(node.getFirstChild(), Objects::nonNull, Node::getNext)
            .flatMap(child -> within(child, type));
    return Stream.concat(Stream.of(node).filter(type::isInstance).map(type::cast), below);
  }

  @Override
  public String toString() {
    return path.toString();
  }

  private Block block(Node code, String language, String text) {
    int line = code.getSourceSpans().get(0).getLineIndex() + 1;
    String comment = code.getPrevious() instanceof HtmlBlock html ? html.getLiteral() : "";
    return new Block(path + ":" + line, language, text, comment.strip());
  }

  private static String words(Heading heading) {
    return within(heading, Node.class)
        .map(
            node ->
                node instanceof Text text
                    ? text.getLiteral()
                    : node instanceof Code code ? code.getLiteral() : "")
        .collect(joining());
  }
}
