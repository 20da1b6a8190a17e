package io.nearmatch.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;
import org.springframework.core.io.ClassPathResource;

/** The page by keyboard, on a phone, and in either colour scheme. */
class PlaygroundAccessibilityIT extends PlaygroundFixture {
    @AfterEach
    void stopEmulating() {
        browser.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
        browser.executeCdpCommand("Emulation.setEmulatedMedia", Map.of("features", List.of()));
    }

    private void emulate(int width, String feature, String value) {
        browser.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 1600, "deviceScaleFactor", 1, "mobile", false));
        browser.executeCdpCommand(
                "Emulation.setEmulatedMedia", Map.of("features", List.of(Map.of("name", feature, "value", value))));
        openThePage();
    }

    @ParameterizedTest
    @CsvSource({"1280, light", "1280, dark", "360, light", "360, dark"})
    void everyViewFitsAndHasLabelsAndContrast(int width, String scheme) throws IOException {
        emulate(width, "prefers-color-scheme", scheme);
        browser.executeScript(new ClassPathResource("axe.min.js").getContentAsString(StandardCharsets.UTF_8));
        for (String view : Playground.VIEWS) {
            page.show(view);
            browser.saveScreenshot("playground-" + view + "-" + width + "-" + scheme);
            assertThat(page.script("""
                    const {violations} = await axe.run({preload: false, resultTypes: ['violations']});
                    return violations.flatMap(rule => rule.nodes.map(node => node.html + node.failureSummary));
                    """)).as(view).isEqualTo(List.of());
            String longWord = "lighthouse".repeat(6);
            if (view.equals("passages")) {
                page.paste("other", "").paste("text", (longWord + " ").repeat(30));
            } else {
                page.paste(view.equals("tables") ? "left" : "pattern", longWord);
            }
            assertThat(page.script(
                            "return document.documentElement.scrollWidth - document.documentElement.clientWidth"))
                    .as("how far " + view + " scrolls sideways")
                    .isEqualTo(0L);
        }
    }

    @Test
    void anErrorUnfoldsTheOptionsOfAPhone() {
        emulate(360, "prefers-color-scheme", "light");
        page.show("search");
        assertThat(page.find("[data-field=algorithm]").isDisplayed()).isFalse();
        assertThat(page.choose("algorithm", "naive").errorBeside("algorithm")).contains("naive cannot serve");
    }

    @Test
    void editsAndCellsDifferWithoutColour() {
        emulate(1280, "forced-colors", "active");
        assertThat(List.of(".column.insert", ".column.delete", ".column.substitute", ".column.match"))
                .map(kind -> page.find(kind).getCssValue("text-decoration-line")
                        + page.find(kind).getCssValue("text-decoration-style"))
                .doesNotHaveDuplicates();
        assertThat(List.of("td.path", "td.within", "td.over", "td.skipped"))
                .map(kind -> page.find(kind).getCssValue("outline-style")
                        + page.find(kind).getCssValue("font-weight"))
                .doesNotHaveDuplicates();
    }

    @Test
    void theKeyboardReachesEverythingInReadingOrder() {
        List<String> stops = new ArrayList<>();
        for (int i = 0; i < 50 && !stops.contains("Copy as curl"); i++) {
            new Actions(browser).sendKeys(Keys.TAB).perform();
            stops.add(browser.switchTo().activeElement().getAccessibleName());
        }
        assertThat(stops)
                .doesNotContain("")
                .containsSubsequence(
                        "Compare",
                        "Near-duplicates",
                        "Misspelling",
                        "Text",
                        "Pattern",
                        "Metric",
                        "Algorithm",
                        "Bound on the distance",
                        "Case",
                        "The table",
                        "Compare algorithms",
                        "Copy as curl");

        page.find("[data-field=algorithm] select").sendKeys(Keys.HOME, Keys.ARROW_DOWN);
        page.find("[data-field=text] textarea").sendKeys(Keys.chord(Keys.CONTROL, "a"), "accommodations");
        assertThat(page.settle().text(".summary[role=status]")).contains("Distance 1", "wagner-fischer");
        assertThat(browser.switchTo().activeElement().getAccessibleName()).isEqualTo("Text");
    }
}
