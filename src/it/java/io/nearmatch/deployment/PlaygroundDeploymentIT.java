package io.nearmatch.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;

/** The jar with no data, with keys on, under two prefixes, behind a proxy that hides them and that goes down. */
class PlaygroundDeploymentIT {
    private static final String KEY = "open-sesame";

    @Test
    void worksWhereverTheServiceIsPut(@TempDir Path folder, @TempDir Path noData) throws IOException {
        int port = Child.freePort();
        try (Jar service = new Jar(
                        PrefixProxy.CONTEXT_PATH,
                        PrefixProxy.SERVLET_PATH,
                        "nearmatch.drain-time=0",
                        "nearmatch.api-keys=" + KEY,
                        "nearmatch.data-dir=" + noData);
                Browser browser = new Browser()) {
            Playground page;
            try (PrefixProxy proxy = new PrefixProxy(port, service, folder)) {
                browser.get(proxy.url("/outer/"));
                assertThat(browser.findElement(By.linkText("playground")).getDomProperty("href"))
                        .isEqualTo(proxy.url("/outer/playground/"));
                page = new Playground(browser, proxy.url("/outer/playground"));
                assertThat(browser.findElement(By.linkText("API reference")).getDomProperty("href"))
                        .isEqualTo(proxy.url("/outer/"));
                giveTheKey(page);
                assertEveryExampleHasAResult(page);
                assertTheKeyStaysInMemory(page, folder);
            }

            page.show("compare").press("Misspelling");
            assertThat(page.text(".summary")).contains("The service did not answer");
            try (PrefixProxy proxy = new PrefixProxy(port, service, folder)) {
                assertThat(page.press("Try again").headline())
                        .as(proxy.child.output())
                        .isEqualTo("Distance 3");
            }
            page.assertNoFaults();
        }
    }

    private static void giveTheKey(Playground page) {
        assertThat(page.headline()).isEqualTo("Waiting for a key");
        page.browser.switchTo().activeElement().sendKeys("wrong", Keys.ENTER);
        page.settle();
        assertThat(page.browser.findElement(By.id("key-error")).getText()).contains("missing or wrong");
        page.browser.switchTo().activeElement().sendKeys(Keys.chord(Keys.CONTROL, "a"), KEY, Keys.ENTER);
        assertThat(page.settle().headline()).isEqualTo("Distance 3");
        assertThat(page.browser.findElement(By.id("key")).isDisplayed()).isFalse();
    }

    private static void assertEveryExampleHasAResult(Playground page) {
        for (String view : Playground.VIEWS) {
            for (String example : page.show(view).texts(".examples button")) {
                assertThat(page.press(example).texts(".result :is(.heat-map, mark, .found, .compared-rows)"))
                        .as(example)
                        .isNotEmpty();
                assertThat(page.texts("[data-field=corpus]:not([hidden])")).isEmpty();
            }
        }
        assertThat(page.texts("polyline")).hasSize(1);
    }

    private static void assertTheKeyStaysInMemory(Playground page, Path folder) throws IOException {
        String command = page.copyAsCurl();
        assertThat(command).contains("/outer/v1/near-duplicates").doesNotContain(KEY);
        assertThat(Playground.run("sh", "NEARMATCH_KEY=" + KEY + "\n" + command, folder)
                        .get("matches"))
                .hasSize(3);
        assertThat(page.script("return [localStorage.length, sessionStorage.length, document.cookie]"))
                .isEqualTo(List.of(0L, 0L, ""));
        assertThat(page.browser.getCurrentUrl() + page.browser.getPageSource()).doesNotContain(KEY);
    }
}
