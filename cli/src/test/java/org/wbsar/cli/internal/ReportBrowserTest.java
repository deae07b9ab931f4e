package org.wbsar.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.wbsar.cli.internal.Invocation.wbsar;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;

@Tag("slow")
class ReportBrowserTest {
  private static final String NAME = "<script>alert(1)</script>";

  @Test
  void thePageAloneShowsItsFiguresOfflineAndKeepsNamesAsText(@TempDir Path folder)
      throws IOException {
    File chromium = onPath("chromium");
    File driver = onPath("chromedriver");
    TinyBody body = TinyBody.in(folder);
    Files.writeString(
        body.tissues(), "label,name,tissue\n1," + NAME + ",bone_marrow_not_infiltrated\n");
    Path out = folder.resolve("out");
    wbsar(
            body.command(
                "run",
                "--out",
                out,
                "--azimuth=0:90:30",
                "--device=java",
                "--samples=2000",
                "--json"))
        .json();
    String page =
        Files.move(out.resolve("report.html"), folder.resolve("sent.html")).toUri().toString();

    ChromeDriver browser = start(chromium, driver);
    try {
      browser.manage().logs().get("performance");
      browser.get(page);
      assertThat(browser.findElements(By.cssSelector("figure img")))
          .hasSize(9)
          .allSatisfy(
              image -> {
                assertThat(Integer.parseInt(image.getDomProperty("naturalWidth"))).isPositive();
                assertThat(image.getSize().getHeight()).isGreaterThan(50);
              });
      assertThat(browser.findElements(By.tagName("script"))).isEmpty();
      assertThat(browser.findElements(By.cssSelector(".paired td")))
          .map(WebElement::getText)
          .contains(NAME);
      assertThat(browser.findElements(By.cssSelector("details[open]")))
          .as("tables that fit their width")
          .isNotEmpty()
          .allSatisfy(
              table ->
                  assertThat(table.getDomProperty("scrollWidth"))
                      .isEqualTo(table.getDomProperty("clientWidth")));
      assertThat(browser.manage().logs().get("browser").getAll()).isEmpty();
      assertThat(requests(browser))
          .filteredOn(url -> !url.startsWith("data:"))
          .containsExactly(page);

      browser.get(out.resolve("figures/tissues.svg").toUri().toString());
      assertThat(browser.findElements(By.tagName("script"))).isEmpty();
      assertThat(browser.findElements(By.tagName("text"))).map(WebElement::getText).contains(NAME);
    } finally {
      browser.quit();
    }
  }

  private static List<String> requests(ChromeDriver browser) throws IOException {
    List<String> urls = new ArrayList<>();
    for (LogEntry entry : browser.manage().logs().get("performance")) {
      JsonNode event = new ObjectMapper().readTree(entry.getMessage()).get("message");
      if (event.get("method").asText().equals("Network.requestWillBeSent")) {
        urls.add(event.at("/params/request/url").asText());
      }
    }
    return urls;
  }

  /** With both programs named, Selenium fetches nothing; the flags keep Chromium off the net. */
  private static ChromeDriver start(File chromium, File driver) {
    var options =
        new ChromeOptions()
            .setBinary(chromium)
            .addArguments(
                "--headless",
                "--window-size=1100,900",
                "--disable-gpu",
                "--disable-quic",
                "--disable-dev-shm-usage",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    options.setCapability("goog:loggingPrefs", Map.of("browser", "ALL", "performance", "ALL"));
    return new ChromeDriver(
        new ChromeDriverService.Builder()
            .usingDriverExecutable(driver)
            .withEnvironment(Map.of("LD_PRELOAD", ""))
            .build(),
        options);
  }

  private static File onPath(String name) {
    Optional<File> found =
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .map(folder -> new File(folder, name))
            .filter(File::canExecute)
            .findFirst();
    assumeTrue(found.isPresent(), name + " is not installed");
    return found.orElseThrow();
  }
}
