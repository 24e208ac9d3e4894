package org.dbam.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.logging.Level;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.AddHasCdp;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.chromium.HasCdp;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;
import org.openqa.selenium.remote.HttpCommandExecutor;
import org.openqa.selenium.remote.RemoteExecuteMethod;
import org.openqa.selenium.remote.RemoteWebDriver;
import org.openqa.selenium.remote.http.HttpClient;

/** Headless Chromium, which keeps what its pages write to the console and what they ask for. */
final class Browser implements AutoCloseable {
  private static final List<String> FLAGS =
      List.of(
          "--headless",
          "--window-size=1280,900",
          "--disable-gpu",
          "--disable-quic",
          "--no-first-run",
          "--disable-background-networking",
          "--disable-component-update",
          "--disable-sync",
          "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");

  private static final Duration PATIENCE = Duration.ofSeconds(30);

  private final ChromeDriverService service;
  private final RemoteWebDriver driver;
  private final HasCdp devTools;
  private final Set<String> opened = new HashSet<>();

  private Browser(File chromium, File chromedriver) throws IOException {
    LoggingPreferences logs = new LoggingPreferences();
    logs.enable(LogType.BROWSER, Level.ALL);
    logs.enable(LogType.PERFORMANCE, Level.ALL);
    ChromeOptions options = new ChromeOptions().setBinary(chromium).addArguments(FLAGS);
    options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    service = new ChromeDriverService.Builder().usingDriverExecutable(chromedriver).build();
    service.start();
    try {
      // ChromeDriver's own constructor would load Selenium Manager.
      AddHasCdp cdp = new AddHasCdp();
      HttpClient client = HttpClient.Factory.createDefault().createClient(service.getUrl());
      driver =
          new RemoteWebDriver(
              new HttpCommandExecutor(client, cdp.getAdditionalCommands(), service.getUrl()),
              options);
      devTools = cdp.getImplementation(options, new RemoteExecuteMethod(driver));
    } catch (RuntimeException e) {
      service.stop();
      throw e;
    }
  }

  /** Starts one, if both programs are on the PATH or are named by settings. */
  static Optional<Browser> start() throws IOException {
    Optional<File> chromium = find("chromium");
    Optional<File> chromedriver = find("chromedriver");
    return chromium.isPresent() && chromedriver.isPresent()
        ? Optional.of(new Browser(chromium.get(), chromedriver.get()))
        : Optional.empty();
  }

  void open(Path page) {
    driver.get(page.toUri().toString());
    opened.add(driver.getCurrentUrl());
  }

  WebElement one(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  List<WebElement> all(String selector) {
    return driver.findElements(By.cssSelector(selector));
  }

  /** Returns the text of an element, character for character. */
  String text(String selector) {
    return one(selector).getDomProperty("textContent");
  }

  WebElement focused() {
    return driver.switchTo().activeElement();
  }

  void press(CharSequence... keys) {
    new Actions(driver).sendKeys(keys).perform();
  }

  /** Moves the pointer to the middle of an element. */
  void hover(WebElement element) {
    new Actions(driver).moveToElement(element).perform();
  }

  Object evaluate(String expression) {
    return driver.executeScript("return " + expression);
  }

  void await(BooleanSupplier condition) throws InterruptedException {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (!condition.getAsBoolean()) {
      assertThat(System.nanoTime() - deadline).as("the time left to wait").isNegative();
      Thread.sleep(20);
    }
  }

  /** Acts as on a system that is set to light or dark, with a window of some width. */
  void emulate(String scheme, int width) {
    Map<String, Object> feature = Map.of("name", "prefers-color-scheme", "value", scheme);
    devTools.executeCdpCommand("Emulation.setEmulatedMedia", Map.of("features", List.of(feature)));
    devTools.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", false));
  }

  /** Returns all that has been written to the console since this was last asked. */
  List<String> takeMessages() {
    return log(LogType.BROWSER).toList();
  }

  /** Returns each address asked for since then, but for the pages themselves and inline data. */
  List<String> takeRequests() {
    return log(LogType.PERFORMANCE)
        .map(entry -> Outcome.parse(entry).get("message"))
        .filter(event -> event.get("method").asText().equals("Network.requestWillBeSent"))
        .map(event -> event.at("/params/request/url").asText())
        .filter(url -> !opened.contains(url) && !url.startsWith("data:"))
        .toList();
  }

  @Override
  public void close() {
    try {
      driver.quit();
    } finally {
      // Its close() would leave the process running.
      service.stop();
    }
  }

  private Stream<String> log(String type) {
    return driver.manage().logs().get(type).getAll().stream().map(LogEntry::getMessage);
  }

  private static Optional<File> find(String program) {
    String setting = System.getProperty("dbam." + program);
    Stream<File> places =
        setting == null
            ? Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getenv("PATH"))
                .map(folder -> new File(folder, program))
            : Stream.of(new File(setting));
    return places.filter(File::canExecute).findFirst();
  }
}
