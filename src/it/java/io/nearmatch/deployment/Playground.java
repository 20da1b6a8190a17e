package io.nearmatch.deployment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.nearmatch.Api;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import tools.jackson.databind.JsonNode;

/** The playground as a user works it. Selectors hold within the view that is showing, and each act awaits its outcome. */
final class Playground {
    static final List<String> VIEWS = List.of("compare", "search", "lookup", "tables", "passages", "near-duplicates");

    private static final String VIEW = ".view:not([hidden]) ";

    final Browser browser;

    Playground(Browser browser, String url) {
        this.browser = browser;
        browser.get("about:blank");
        browser.executeCdpCommand("Emulation.setFocusEmulationEnabled", Map.of("enabled", true));
        browser.executeCdpCommand(
                "Browser.grantPermissions",
                Map.of(
                        "origin",
                        "http://" + URI.create(url).getAuthority(),
                        "permissions",
                        List.of("clipboardReadWrite", "clipboardSanitizedWrite")));
        browser.get(url);
        script("""
                window.faults = [];
                addEventListener('error', event => faults.push(event.message));
                addEventListener('unhandledrejection', event => faults.push(String(event.reason)));
                new ReportingObserver(reports => faults.push(...reports.map(report => JSON.stringify(report))),
                    {types: ['csp-violation'], buffered: true}).observe();
                """);
        settle();
    }

    /** Runs the body of an async function, whose arguments are in {@code args}. */
    Object script(String body, Object... args) {
        return browser.executeScript("return (async (...args) => {" + body + "})(...arguments)", args);
    }

    void awaitTrue(String expression) {
        await(expression)
                .atMost(Duration.ofMinutes(2))
                .pollInSameThread()
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(25))
                .until(() -> Boolean.TRUE.equals(script("return Boolean(" + expression + ")")));
    }

    void awaitPresent(String selector) {
        awaitTrue("document.querySelector(`" + VIEW + selector + "`)");
    }

    Playground settle() {
        awaitPresent(".result[data-state]:not(:has([aria-busy=true]))");
        return this;
    }

    WebElement find(String selector) {
        return browser.findElement(By.cssSelector(VIEW + selector));
    }

    List<String> texts(String selector) {
        Object texts =
                script("return [...document.querySelectorAll(args[0])].map(e => e.textContent)", VIEW + selector);
        return ((List<?>) texts).stream().map(String.class::cast).toList();
    }

    String text(String selector) {
        return String.join("", texts(selector));
    }

    /** A number that the page has handed to its style sheets. */
    double variable(String selector, String name) {
        return ((Number) script("return Number(args[0].style.getPropertyValue(args[1]))", find(selector), name))
                .doubleValue();
    }

    String headline() {
        return text(".headline");
    }

    String errorBeside(String field) {
        return find("[data-field=" + field + "] .field-error").getText();
    }

    Playground show(String view) {
        browser.findElement(By.cssSelector("nav [href='#" + view + "']")).click();
        awaitTrue("!document.querySelector('[data-view=" + view + "]').hidden");
        return settle();
    }

    Playground press(String label) {
        String visible = "[not(ancestor-or-self::*[@hidden])]";
        browser.findElement(By.xpath("//main//*[self::button or self::label][.='" + label + "']" + visible))
                .click();
        return settle();
    }

    Playground choose(String field, String value) {
        // The driver's click on an option fires no input event, as a user's does.
        script(
                "args[0].selected = true; args[0].dispatchEvent(new Event('input', {bubbles: true}))",
                find("[data-field=" + field + "] option[value='" + value + "']"));
        return settle();
    }

    Playground paste(String field, String text) {
        return pasteAndGoOn(field, text).settle();
    }

    /** Through the clipboard, since the driver cannot type emoji. */
    Playground pasteAndGoOn(String field, String text) {
        WebElement box = find("[data-field=" + field + "] :is(textarea, [type=text])");
        script("await navigator.clipboard.writeText(args[0])", text);
        script("window.edited = false; addEventListener('input', () => edited = true, {once: true})");
        box.sendKeys(Keys.chord(Keys.CONTROL, "a"), text.isEmpty() ? Keys.DELETE : Keys.chord(Keys.CONTROL, "v"));
        awaitTrue("edited");
        return this;
    }

    String copyAsCurl() {
        script("await navigator.clipboard.writeText('')");
        press("Copy as curl");
        awaitTrue("await navigator.clipboard.readText()");
        return (String) script("return navigator.clipboard.readText()");
    }

    /** Runs a command as a shell script, and reads the JSON that it prints. */
    static JsonNode run(String shell, String command, Path folder) throws IOException {
        Path script = Files.writeString(folder.resolve("request.sh"), command);
        return Api.JSON.readTree(Child.run("env", "no_proxy=127.0.0.1", shell, script.toString()));
    }

    void assertNoFaults() {
        assertThat(script("return faults")).isEqualTo(List.of());
        assertThat(script("return document.querySelectorAll('main :is(script, img)').length"))
                .as("elements made of a user's text")
                .isEqualTo(0L);
    }
}
