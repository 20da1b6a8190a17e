package io.nearmatch.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

class PlaygroundTablesIT extends PlaygroundFixture {
    private List<?> downloadedLines() {
        page.script("""
                const address = URL.createObjectURL;
                URL.createObjectURL = blob => address(window.saved = blob);
                HTMLAnchorElement.prototype.click = () => {};
                """);
        page.press("Download as CSV");
        // The driver would turn CRLF into LF.
        return (List<?>) page.script("return (await saved.text()).trimEnd().split('\\r\\n')");
    }

    @Test
    void linksAreMarkedAndRankedAndFollowTheSlider(@TempDir Path folder) throws IOException {
        page.show("tables");
        browser.saveScreenshot("playground-tables");
        var confidences = page.texts("[scope=rowgroup]");
        assertThat(confidences).hasSizeGreaterThan(2).isSorted();
        assertThat(page.text(".compared-rows"))
                .contains("Oak Mill Ltd", "Oak Mil Limited")
                .doesNotContain("Zephyr");
        assertThat(page.texts(".compared-rows .edited")).isNotEmpty();
        assertThat(page.texts(".bins span")).hasSize(20);

        page.find(".histogram input").sendKeys(Keys.END);
        assertThat(page.settle().texts("[scope=rowgroup]")).hasSizeLessThan(confidences.size());
        page.find(".histogram input").sendKeys(Keys.HOME);
        int doubtful = page.settle().texts("[scope=rowgroup]").size();
        assertThat(doubtful).isGreaterThanOrEqualTo(confidences.size());
        assertThat(Playground.run("sh", page.copyAsCurl(), folder).get("links")).hasSize(doubtful);
    }

    @Test
    void aFileIsDeduplicatedAndNoCellOfTheDownloadIsAFormula(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("firms.csv"),
                "\ufeffname;=note\r\n\"=1+1; \"\"Oak\"\"\nMill\";-5\r\n%s;@x\r\n%<s;@x\r\n".formatted(AWKWARD));
        page.show("tables")
                .paste("right", "")
                .find("[data-field=left] [type=file]")
                .sendKeys(file.toString());
        page.awaitTrue("document.querySelector('.compared-rows')?.textContent.includes('<script>')");
        assertThat(page.settle().headline()).startsWith("1 cluster");
        assertThat(downloadedLines())
                .isEqualTo(List.of(
                        "\"name\",\"'=note\",\"cluster\",\"confidence\"",
                        "\"'=1+1; \"\"Oak\"\"\nMill\",\"-5\",\"1\",\"\"",
                        "\"" + AWKWARD + "\",\"'@x\",\"2\",\"1\"",
                        "\"" + AWKWARD + "\",\"'@x\",\"2\",\"1\""));
    }

    @Test
    void aRaggedRowIsNamedBesideItsTable() {
        assertThat(page.show("tables")
                        .paste("right", "name,town\nOak Mill,Leeds,UK")
                        .errorBeside("right"))
                .contains("right.rows[0]", "3 cells");
    }
}
