package org.tutti.lab.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** Headless Chromium from the path. */
public record Browser(ChromeDriver driver) implements AutoCloseable {
  /** Without Chromium the test is skipped, or fails with {@code -Dbrowser.required}. */
  public static Browser open(Path page) {
    Optional<File> chromium = find("chromium", "chromium-browser", "google-chrome");
    Optional<File> chromedriver = find("chromedriver");
    boolean installed = chromium.isPresent() && chromedriver.isPresent();
    assumeTrue(installed || Boolean.getBoolean("browser.required"), "Chromium is not installed");
    assertThat(installed).as("chromium and chromedriver are on the path").isTrue();
    ChromeOptions options = new ChromeOptions().setBinary(chromium.get());
    options.addArguments(
        "--headless",
        "--window-size=1280,900",
        "--disable-gpu",
        "--disable-quic",
        "--disable-dev-shm-usage",
        "--disable-background-networking",
        "--disable-component-update");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    ChromeDriver driver =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(chromedriver.get()).build(),
            options);
    driver.get(page.toUri().toString());
    return new Browser(driver);
  }

  public List<WebElement> all(String selector) {
    return driver.findElements(By.cssSelector(selector));
  }

  /** Returns the visible text of each match, in one call: the driver's takes one for each. */
  public List<String> texts(String selector) {
    Object texts =
        driver.executeScript(
            """
            return [...document.querySelectorAll(arguments[0])].map(element =>
              element.checkVisibility() ? element.innerText.replace(/\\s+/g, ' ').trim() : '')""",
            selector);
    return ((List<?>) texts).stream().map(String.class::cast).toList();
  }

  public Object evaluate(String expression) {
    return driver.executeScript("return " + expression);
  }

  /** Returns the list of the pictures' texts that are not wholly inside them. */
  public Object textsCutOff() {
    return evaluate(
        """
        [...document.querySelectorAll('main > .figures text')].filter(text => {
          const box = text.getBoundingClientRect();
          const plot = text.ownerSVGElement.getBoundingClientRect();
          return !box.width || box.left < plot.left || box.right > plot.right
              || box.top < plot.top || box.bottom > plot.bottom;
        }).map(text => text.textContent)""");
  }

  /** Returns the console's messages, which include bad SVG and every load that was refused. */
  public List<String> complaints() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .map(LogEntry::getMessage)
        .toList();
  }

  @Override
  public void close() {
    driver.quit();
  }

  private static Optional<File> find(String... names) {
    String[] folders = System.getenv("PATH").split(File.pathSeparator);
    return Stream.of(names)
        .flatMap(name -> Arrays.stream(folders).map(folder -> new File(folder, name)))
        .filter(File::canExecute)
        .findFirst();
  }
}
