package org.pulsebench.internal.cli;

import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.regex.Pattern;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;
import org.pulsebench.testing.Tools;

/** Headless Chromium with a local page open. It resolves no host name, so it cannot reach out. */
final class Chromium implements AutoCloseable {
  private static final Pattern REQUESTED_URL =
      Pattern.compile("\"url\":\"((?:https?|wss?|file)://[^\"]*)\"");

  private final ChromeDriver driver;
  private final URI page;

  private Chromium(ChromeDriver driver, URI page) {
    this.driver = driver;
    this.page = page;
  }

  /** Skips the test if there is no browser. Downloads go to the page's folder. */
  static Chromium open(Path page) {
    return open(page.toUri(), page.toAbsolutePath().getParent());
  }

  /** Opens a file, or a page served on 127.0.0.1. */
  static Chromium open(URI page, Path downloads) {
    Tools.require("browser", "chromium", "chromedriver");
    ChromeDriverService service =
        new ChromeDriverService.Builder()
            .usingDriverExecutable(Tools.find("chromedriver").orElseThrow().toFile())
            .build();
    ChromeDriver driver = new ChromeDriver(service, options(downloads));
    try {
      driver.manage().timeouts().implicitlyWait(Duration.ofSeconds(20));
      driver.get(page.toString());
    } catch (RuntimeException e) {
      driver.quit();
      throw e;
    }
    return new Chromium(driver, page);
  }

  private static ChromeOptions options(Path downloads) {
    ChromeOptions options =
        new ChromeOptions().setBinary(Tools.find("chromium").orElseThrow().toFile());
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--disable-dev-shm-usage",
        "--no-proxy-server",
        "--host-resolver-rules=MAP * ~NOTFOUND , EXCLUDE 127.0.0.1",
        "--window-size=1280,900");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    options.setExperimentalOption(
        "prefs",
        Map.of(
            "download.default_directory",
            downloads.toString(),
            "profile.default_content_setting_values.automatic_downloads",
            1));
    LoggingPreferences logs = new LoggingPreferences();
    logs.enable(LogType.BROWSER, Level.ALL);
    logs.enable(LogType.PERFORMANCE, Level.ALL);
    options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
    return options;
  }

  ChromeDriver driver() {
    return driver;
  }

  /** Waits for the element to appear. */
  WebElement find(String css) {
    return driver.findElement(By.cssSelector(css));
  }

  List<String> texts(String css) {
    return driver.findElements(By.cssSelector(css)).stream().map(WebElement::getText).toList();
  }

  /** The console's warnings and errors since the last call. */
  List<String> consoleErrors() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .filter(entry -> entry.getLevel().intValue() >= Level.WARNING.intValue())
        .map(LogEntry::getMessage)
        .toList();
  }

  /** What the page has asked for besides itself, since the last call. */
  List<String> requests() {
    return driver.manage().logs().get(LogType.PERFORMANCE).getAll().stream()
        .map(LogEntry::getMessage)
        .filter(event -> event.contains("\"Network.requestWillBeSent\""))
        .flatMap(event -> REQUESTED_URL.matcher(event).results())
        .map(match -> match.group(1))
        .filter(url -> !url.equals(page.toString()))
        .toList();
  }

  @Override
  public void close() {
    driver.quit();
  }
}
