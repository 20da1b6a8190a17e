package io.nearmatch.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

class SwaggerUiIT {
    private static File onPath(String program) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> new File(folder, program))
                .filter(File::canExecute)
                .findFirst()
                .orElseThrow(() -> new AssertionError(program + " is not on the PATH"));
    }

    private static ChromeDriver browser() {
        ChromeOptions options = new ChromeOptions()
                .setBinary(onPath("chromium"))
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--no-proxy-server",
                        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                        "--window-size=1200,2000");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        ChromeDriver browser = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(onPath("chromedriver"))
                        .build(),
                options);
        browser.manage().timeouts().implicitlyWait(Duration.ofSeconds(30));
        return browser;
    }

    @Test
    void everyRouteCanBeTriedOutWithAKey() throws IOException {
        try (Jar service = new Jar("nearmatch.api-keys=open-sesame")) {
            ChromeDriver browser = browser();
            try {
                browser.get(service.url("/"));
                browser.findElement(By.cssSelector(".auth-wrapper .authorize")).click();
                browser.findElement(By.cssSelector(".auth-container input")).sendKeys("open-sesame");
                browser.findElement(By.cssSelector(".auth-btn-wrapper .authorize"))
                        .click();
                browser.findElement(By.cssSelector(".auth-btn-wrapper .btn-done"))
                        .click();
                List<WebElement> routes = browser.findElements(By.cssSelector(".opblock"));
                assertThat(routes).hasSize(10);
                for (WebElement route : routes) {
                    route.findElement(By.cssSelector(".opblock-summary-control"))
                            .click();
                    route.findElement(By.cssSelector(".try-out__btn")).click();
                    route.findElement(By.cssSelector(".execute")).click();
                    WebElement reply = route.findElement(By.cssSelector(".live-responses-table .response"));
                    String id = route.getAttribute("id");
                    assertThat(reply.getText()).as(id).startsWith("200").containsAnyOf("\"algorithm", "\"corpora\"");
                    Files.write(Path.of("target/it", id + ".png"), browser.getScreenshotAs(OutputType.BYTES));
                    route.findElement(By.cssSelector(".opblock-summary-control"))
                            .click();
                }
            } finally {
                browser.quit();
            }
        }
    }
}
