package org.dbam.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.StringWriter;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.dbam.analysis.Explorer;
import org.dbam.cli.internal.html.FullPage;
import org.dbam.cli.internal.html.Subject;
import org.dbam.cli.internal.report.FullReport;
import org.dbam.core.Bigraph;
import org.dbam.core.Control;
import org.dbam.core.Family;
import org.dbam.core.Model;
import org.dbam.core.Predicate;
import org.dbam.core.Value;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.Rectangle;
import org.openqa.selenium.WebElement;

/** Uses each kind of page in Chromium. After every test its console and its network are silent. */
@Timeout(180)
class BrowserTest {
  private static final String SKIPPED =
      "SKIPPED the tests of --report in a browser: put chromium and chromedriver on the PATH, or"
          + " name them with -Ddbam.chromium=FILE and -Ddbam.chromedriver=FILE";

  private static final String HOSTILE =
      "</script><!--<script><img src=x onerror=alert(1)>\"'&amp;$1\u2028\u0001\u007f😀";

  private static Browser browser;

  @TempDir Path directory;

  @BeforeAll
  static void start() throws IOException {
    browser = Browser.start().orElse(null);
    if (browser == null) {
      System.err.println(SKIPPED);
    }
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.close();
    }
  }

  @BeforeEach
  void needsABrowser() {
    assumeTrue(browser != null, SKIPPED);
    browser.emulate("light", 1280);
  }

  @AfterEach
  void thereWasNoMessageAndNoRequest() {
    if (browser != null) {
      List<String> requests = browser.takeRequests();
      assertThat(browser.takeMessages()).as("the console").isEmpty();
      assertThat(requests).as("the requests").isEmpty();
    }
  }

  @Test
  void anErrorAndARequestWouldBeNoticedAndAPageMayMakeNone() throws Exception {
    AtomicLong served = new AtomicLong();
    HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    server.createContext(
        "/",
        exchange -> {
          served.incrementAndGet();
          exchange.sendResponseHeaders(204, -1);
          exchange.close();
        });
    server.start();
    try {
      String url = "http://127.0.0.1:" + server.getAddress().getPort() + "/pixel";
      browser.open(write("bad.html", "<img src='" + url + "'><script>undeclared()</script>"));
      assertThat(browser.takeMessages()).anyMatch(line -> line.contains("ReferenceError"));
      assertThat(browser.takeRequests()).containsExactly(url);

      open(0, "sim", Models.write(directory, Models.COUNTER));
      assertThat(browser.evaluate("fetch('" + url + "').then(() => 'sent', () => 'refused')"))
          .isEqualTo("refused");
      assertThat(browser.takeMessages()).anyMatch(line -> line.contains("Content Security Policy"));
      assertThat(served).hasValue(1);
    } finally {
      server.stop(0);
    }
  }

  @Test
  void thePlayerOfARunWorksByMouse() throws Exception {
    open(0, "sim", Models.write(directory, Models.COUNTER));
    assertThat(caption()).isEqualTo("Start");
    assertThat(browser.all(".stage .highlighted")).isEmpty();

    browser.one(".player .next").click();
    assertThat(caption()).isEqualTo("Step 1: count(0)");
    assertThat(browser.all(".stage figure:first-child .highlighted")).hasSize(1);
    assertThat(browser.all(".stage figure:last-child .highlighted")).hasSize(2);

    browser.one(".player .last").click();
    browser.one(".player .previous").click();
    assertThat(caption()).isEqualTo("Step 2: count(1)");

    browser.one(".player .play").click();
    browser.await(() -> caption().equals("Step 3: count(2)"));
    assertThat(browser.text(".player .play")).isEqualTo("Play");

    browser.one(".player .first").click();
    assertThat(caption()).isEqualTo("Start");
  }

  @Test
  void thePlayerOfARunWorksByKeyboard() throws Exception {
    open(0, "sim", Models.write(directory, Models.COUNTER));
    tabTo("Frame");
    assertThat(browser.focused().getCssValue("outline-style")).isEqualTo("solid");

    browser.press(Keys.ARROW_RIGHT, Keys.ARROW_RIGHT, Keys.ARROW_LEFT);
    assertThat(caption()).isEqualTo("Step 1: count(0)");
    browser.press(Keys.END, Keys.ARROW_RIGHT);
    assertThat(caption()).isEqualTo("Step 3: count(2)");
    browser.press(Keys.HOME);
    assertThat(caption()).isEqualTo("Start");

    browser.press(Keys.SPACE);
    browser.await(() -> !caption().equals("Start"));
    browser.press(Keys.HOME, Keys.SPACE, Keys.SPACE);
    assertThat(browser.text(".player .play")).isEqualTo("Play");
  }

  @Test
  void theArrowKeysWorkAsSoonAsAPageOpens() throws IOException {
    Path model = Models.write(directory, Models.COUNTER);

    open(0, "sim", model);
    browser.press(Keys.ARROW_RIGHT, Keys.ARROW_RIGHT);
    assertThat(caption()).isEqualTo("Step 2: count(1)");

    open(0, "full", model);
    browser.press(Keys.ARROW_RIGHT, Keys.ARROW_RIGHT);
    assertThat(browser.text(".chosen figcaption")).isEqualTo("State 2");
  }

  @Test
  void aGraphThatIsTooLargeToReadWhenItFitsOpensAtFullSize() throws Exception {
    open(0, "full", Models.write(directory, Models.CLOCK), "-M", 60);

    browser.await(() -> !browser.all(".space.zoomed").isEmpty());
    assertThat(browser.one(".state[data-state='0']").getSize().getHeight()).isGreaterThan(25);
  }

  @Test
  void aCurveIsWiderThanAnEqualOneThatCoversIt() throws IOException {
    String twins =
        """
        atomic ctrl Cat = 0; atomic ctrl Dog = 0; big start = Cat | Dog; react nap = Cat --> Cat;
        begin brs init start; rules = [{nap}]; end
        """;
    open(0, "sim", Models.write(directory, twins), "-S", 3);

    assertThat(
            browser.evaluate(
                "[...document.querySelectorAll('.plot .curve')].map(it => getComputedStyle(it).strokeWidth)"))
        .isEqualTo(List.of("4.2px", "1.8px"));
  }

  @Test
  void aPictureThatIsTooWideForThePlayerScrollsToItsReaction() throws IOException {
    browser.emulate("light", 400);
    open(0, "sim", Models.WAREHOUSE, "-S", 4, "--seed", 1);
    String inView =
        """
        [...document.querySelectorAll('.stage .canvas')].map(canvas => {
          const node = canvas.querySelector('.highlighted').getBoundingClientRect();
          const view = canvas.getBoundingClientRect();
          return canvas.scrollWidth > view.width && node.left > view.left && node.right < view.right;
        })
        """;

    for (int step = 0; step < 4; step++) {
      browser.one(".player .next").click();

      assertThat(browser.evaluate(inView)).isEqualTo(List.of(true, true));
    }
  }

  @Test
  void aChartOfManyRunsHasBandsACursorAndATable() throws Exception {
    Path watched = write("p.props", "property lasts = always Atom;");
    Path model = Models.write(directory, Models.DECAY);
    open(0, "sim", model, "--runs", 10, "-T", 1, "--watch", watched);
    assertThat(browser.all(".plot .band")).hasSize(3);
    assertThat(browser.one("#properties-section tbody").getText()).startsWith("lasts");

    tabTo("Mean nodes of each control");
    browser.press(Keys.HOME);
    assertThat(browser.focused().getDomAttribute("aria-valuetext"))
        .startsWith("At time 0, over 10 runs: ")
        .contains("Atom 20", "Dust 1");
    browser.hover(browser.one(".plot"));
    assertThat(browser.text(".chart legend")).matches("At time 0\\.[45].*");

    browser.one(".legend input").click();
    assertThat(browser.all(".plot .band")).hasSize(2);

    browser.one(".chart summary").click();
    browser.await(() -> !browser.all(".chart tbody tr").isEmpty());
    assertThat(browser.one(".chart tbody tr").getText().split(" ")).containsOnly("0", "20", "1");
  }

  @Test
  void theOverlayShowsEachMemberAndEachPairThatHasExchanged() throws IOException {
    Html page = open(0, "sim", Models.WAREHOUSE, "--members", 3, "-S", 3);

    assertThat(browser.all(".overlay .member")).hasSize(3);
    assertThat(browser.all(".overlay .channel")).hasSameSizeAs(page.table("pair")).isNotEmpty();
    assertThat(page.table("member").stream().mapToInt(row -> Integer.parseInt(row.get(2))).sum())
        .isEqualTo(3);
  }

  @Test
  void aClickOrAKeyInTheGraphShowsAState() throws IOException {
    open(0, "full", Models.write(directory, Models.COUNTER));

    browser.one(".state[data-state='2']").click();
    assertThat(browser.one(".chosen").getText())
        .contains("State 2", "At(2)", "at_2", "state 3 by count(2)");

    browser.press(Keys.ARROW_LEFT);
    assertThat(browser.focused().getAccessibleName()).isEqualTo("State 1");
    assertThat(browser.one(".chosen").getText()).contains("At(1)");
    browser.press(Keys.END);
    assertThat(browser.one(".chosen").getText()).contains("At(3)", "Deadlock");

    browser.press(Keys.HOME);
    browser.one(".ways button").click();
    assertThat(browser.one(".state[aria-checked='true']").getAccessibleName()).isEqualTo("State 1");
  }

  @Test
  void eachCounterexampleOpensInAPlayerAndALoopGoesRound() throws Exception {
    String properties =
        """
        property exists_always = always exists At(x) : true;
        property low = always forall At(x) : x < 2;
        property returns = always eventually At(0);
        """;
    open(1, "check", Models.write(directory, CheckPageTest.LASSO), write("p.props", properties));
    assertThat(browser.all(".line .badge").stream().map(WebElement::getText))
        .containsExactly("violated", "violated", "holds");
    assertThat(caption()).isEqualTo("The property is violated");
    assertThat(browser.all(".stage .highlighted")).hasSize(1);

    browser.all(".judgement summary").get(1).click();
    browser.await(() -> browser.all(".player").size() == 2);
    WebElement player = browser.all(".player").get(1);
    WebElement title = player.findElement(By.cssSelector(".caption"));
    String last = title.getText();
    assertThat(player.findElement(By.className("loop-span")).isDisplayed()).isTrue();

    player.findElement(By.className("next")).click();
    assertThat(title.getText()).isNotEqualTo(last).contains("in the loop");
    player.findElement(By.className("next")).click();
    assertThat(title.getText()).isEqualTo(last);
    browser.press(Keys.HOME);
    assertThat(title.getText()).isEqualTo("Step 1: enter");
  }

  /** A string of a model or a feed has only letters, digits, _, ' and -. A file's name is free. */
  @Test
  void textFromAModelAFeedAndTheNamesOfFilesStaysText() throws IOException {
    String name = "<!--<script><img src=x onerror=alert(1)> \"'&amp;$1\\\n\u0001.big";
    Path model =
        write(
            name,
            """
            atomic fun ctrl Note(t) = 0;
            big start = Note("it's--");
            begin brs init start; rules = []; end
            """);
    Path feed =
        write(
            "<b>.jsonl",
            """
            {"format": "dbam-feed", "version": 1}
            {"time": 1, "create": "Note", "args": ["</script><b>"]}
            {"time": 2, "create": "Note", "args": ["'--'"]}
            """);
    Path checked =
        write("<b>.props", "property constructor = always forall Note(t) : t = \"it's--\";");
    Path trace = directory.resolve("run.jsonl");

    open(1, "sim", model, "--feed", feed, "--watch", checked, "--trace", trace);
    assertStaysText(name);
    assertThat(browser.text("#summary-section")).contains("<b>.jsonl", "1 applied, 1 refused");
    assertThat(browser.text(".legend")).contains("Note(\"'--'\")");

    open(1, "check", model, checked, "--trace", trace);
    assertStaysText(name);
    assertThat(browser.text(".judgement")).contains("constructor", "t = \"'--'\"");
    assertThat(browser.text("#summary-section")).contains("<b>.props");
  }

  /** The page must not rely on the language's being so strict, and a model made in Java is not. */
  @Test
  void anyTextOfAModelStaysText() throws IOException {
    List<Value> text = List.of(new Value.Text(HOSTILE));
    Bigraph note = new Control(new Family("Note", 1, 0, true, false), text).ion();
    Model model =
        Model.builder(Model.Kind.BRS, note)
            .addPredicate(new Predicate("says", text, note, 0))
            .build();
    Subject subject = new Subject("full", Path.of("m.big"), model, Map.of(), Map.of());
    StringWriter page = new StringWriter();
    FullPage.of(subject, new FullReport(Explorer.of(model).explore(), false, 0)).writeTo(page);

    browser.open(write("page.html", page.toString()));

    assertStaysText("m.big");
    assertThat(browser.text(".chosen dd")).isEqualTo("says_" + HOSTILE);
    assertThat(browser.text("#predicates-section tbody th")).isEqualTo("says_" + HOSTILE);
    assertThat(browser.text(".chosen .picture")).contains("</script><!--");
    assertThat(browser.text(".graph .picture")).contains("</script><!--");
  }

  @Test
  void theThemeIsTheSystemsUntilTheReaderChooses() throws IOException {
    open(0, "sim", Models.write(directory, Models.COUNTER));
    List<String> light = colours();

    browser.emulate("dark", 1280);
    assertThat(colours()).doesNotContainAnyElementsOf(light);

    browser.one("#theme").click();
    assertThat(colours()).isEqualTo(light);
    assertThat(browser.one("#theme").getDomAttribute("aria-pressed")).isEqualTo("false");
  }

  @Test
  void aRunThatIsStuckAtOnceHasAWholePageThatFitsANarrowWindow() throws Exception {
    browser.emulate("light", 340);
    Path model = Models.write(directory, Models.COUNTER.replace("start = At(0)", "start = At(3)"));

    for (List<?> command : List.of(List.of("sim"), List.of("sim", "--runs", 2), List.of("full"))) {
      open(0, command, model);
      assertThat(browser.text("main")).doesNotContain("NaN", "undefined", "null");
      assertThat(browser.evaluate("document.documentElement.scrollWidth <= innerWidth"))
          .isEqualTo(true);
      assertThat(browser.all("button, select, input, [tabindex='0']"))
          .allMatch(control -> !control.getAccessibleName().isBlank());
    }
  }

  @Test
  void aLabelKeepsWithinItsNodeInAWiderFont() throws Exception {
    Path model =
        Models.write(
            directory,
            """
            atomic ctrl Illicit_little_filter = 0; atomic fun ctrl Tag(s) = 0;
            big s = Illicit_little_filter | Tag("it-is-a-little-list");
            begin brs init s; rules = []; end
            """);
    String svg = Outcome.dbam("draw", model, "-o", "-").succeeded().out();
    browser.open(
        write(
            "wide.html",
            "<meta charset=utf-8><style>text { font-family: monospace }</style>" + svg));

    List<WebElement> nodes = browser.all(".node");
    assertThat(nodes).hasSize(2);
    for (WebElement node : nodes) {
      Rectangle box = node.getRect();
      Rectangle label = node.findElement(By.xpath("following::*[name()='text']")).getRect();
      assertThat(label.x).isGreaterThan(box.x);
      assertThat(label.x + label.width).isLessThan(box.x + box.width);
    }
  }

  private Html open(int status, Object... command) throws IOException {
    Html page = Html.of(directory, status, command);
    browser.open(page.file());
    assertThat(browser.text("#headline")).isEqualTo(page.headline());
    return page;
  }

  private static void assertStaysText(String fileName) {
    assertThat(browser.text("h1")).isEqualTo(fileName);
    assertThat(browser.all("img, b")).isEmpty();
    assertThat(browser.all("script")).hasSize(2);
  }

  private static void tabTo(String name) {
    for (int stop = 0; stop < 50 && !browser.focused().getAccessibleName().equals(name); stop++) {
      browser.press(Keys.TAB);
    }
    assertThat(browser.focused().getAccessibleName()).isEqualTo(name);
  }

  private static String caption() {
    return browser.text(".caption strong");
  }

  /** Returns those of the page, of a picture and of a curve. */
  private static List<String> colours() {
    return List.of(
        browser.one("body").getCssValue("background-color"),
        browser.one(".picture .label").getCssValue("fill"),
        browser.one(".plot .curve").getCssValue("stroke"));
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(directory.resolve(name), text);
  }
}
