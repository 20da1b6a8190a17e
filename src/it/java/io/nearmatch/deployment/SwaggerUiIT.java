package io.nearmatch.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import io.nearmatch.Api;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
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
    void aRouteCanBeTriedOutBehindAProxyThatHidesThePrefix(@TempDir Path folder) throws IOException {
        Api front = new Api(Child.freePort());
        try (Jar service = new Jar("server.servlet.context-path=/inner", "spring.mvc.servlet.path=/api")) {
            Path config = Files.writeString(folder.resolve("haproxy.cfg"), """
                    listen front
                      mode http
                      bind 127.0.0.1:%d
                      http-request deny unless { path_beg /outer/ }
                      http-request replace-path /outer/(.*) /inner/api/\\1
                      server nearmatch 127.0.0.1:%d
                    """.formatted(front.port, service.port));
            ChromeDriver browser = browser();
            try (Child proxy = new Child(Map.of(), List.of("haproxy", "-db", "-f", config.toString()))) {
                Child.awaitOk(front, "/outer/v1/corpora");
                browser.get(front.url("/outer/"));
                assertThat(tryOut(browser.findElement(By.cssSelector(".opblock"))))
                        .as(proxy.output())
                        .startsWith("200")
                        .contains("server-timing");
            } finally {
                browser.quit();
            }
        }
    }

    /** Opens a route, sends its example, and returns the reply as it is shown. */
    private static String tryOut(WebElement route) {
        route.findElement(By.cssSelector(".opblock-summary-control")).click();
        route.findElement(By.cssSelector(".try-out__btn")).click();
        route.findElement(By.cssSelector(".execute")).click();
        return route.findElement(By.cssSelector(".live-responses-table .response"))
                .getText();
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
                assertThat(routes).hasSize(14);
                for (WebElement route : routes) {
                    String id = route.getAttribute("id");
                    assertThat(tryOut(route))
                            .as(id)
                            .startsWith("200")
                            .containsAnyOf("\"algorithm", "\"corpora\"", "\"costs\"");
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
