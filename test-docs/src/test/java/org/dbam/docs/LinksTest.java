package org.dbam.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.node.Link;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LinksTest {
  @ParameterizedTest(name = "{0}")
  @MethodSource("org.dbam.docs.Page#all")
  void everyRelativeLinkLeadsToAFileAndItsHeading(Page page) throws IOException {
    for (String link : page.links()) {
      if (link.matches("https?://.*")) {
        continue;
      }
      String[] fileAndAnchor = link.split("#", 2);
      Path target = page.resolve(fileAndAnchor[0]);

      assertThat(Checkout.ROOT.resolve(target)).as("%s in %s", link, page).exists();
      if (fileAndAnchor.length == 2) {
        assertThat(Page.read(target).anchors())
            .as("%s in %s", link, page)
            .contains(fileAndAnchor[1]);
      }
    }
  }

  @Test
  void theTableInTheReadmeListsEveryPage() throws IOException {
    Page readme = Page.read(Path.of("README.md"));
    List<TableBlock> tables = Page.within(readme.document(), TableBlock.class).toList();

    List<Path> listed =
        Page.within(tables.get(tables.size() - 1), Link.class)
            .map(link -> readme.resolve(link.getDestination()))
            .toList();

    assertThat(listed)
        .contains(Path.of("CONTRIBUTING.md"), Path.of("examples-mas/README.md"))
        .containsAll(
            Checkout.sources("docs").stream().filter(it -> it.toString().endsWith(".md")).toList());
  }

  @Test
  void theImagesAreJustThoseThatThePagesShow() throws IOException {
    List<Path> shown = Page.all().stream().flatMap(page -> page.pictures().stream()).toList();

    assertThat(Checkout.sources("docs/images")).hasSameElementsAs(shown);
  }
}
