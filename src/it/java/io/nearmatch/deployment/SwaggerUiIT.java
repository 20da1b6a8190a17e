package io.nearmatch.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;

class SwaggerUiIT {
    @Test
    void aRouteCanBeTriedOutBehindAProxyThatHidesThePrefix(@TempDir Path folder) throws IOException {
        try (Jar service = new Jar(PrefixProxy.CONTEXT_PATH, PrefixProxy.SERVLET_PATH);
                PrefixProxy proxy = new PrefixProxy(Child.freePort(), service, folder);
                Browser browser = new Browser()) {
            browser.get(proxy.url("/outer/"));
            assertThat(tryOut(browser.findElement(By.cssSelector(".opblock"))))
                    .as(proxy.child.output())
                    .startsWith("200")
                    .contains("server-timing");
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
        try (Jar service = new Jar("nearmatch.api-keys=open-sesame");
                Browser browser = new Browser()) {
            browser.get(service.url("/"));
            browser.findElement(By.cssSelector(".auth-wrapper .authorize")).click();
            browser.findElement(By.cssSelector(".auth-container input")).sendKeys("open-sesame");
            browser.findElement(By.cssSelector(".auth-btn-wrapper .authorize")).click();
            browser.findElement(By.cssSelector(".auth-btn-wrapper .btn-done")).click();
            List<WebElement> routes = browser.findElements(By.cssSelector(".opblock"));
            assertThat(routes).hasSize(17);
            for (WebElement route : routes) {
                String id = route.getAttribute("id");
                assertThat(tryOut(route))
                        .as(id)
                        .startsWith("200")
                        .containsAnyOf("\"algorithm", "\"corpora\"", "\"costs\"");
                browser.saveScreenshot(id);
                route.findElement(By.cssSelector(".opblock-summary-control")).click();
            }
        }
    }
}
