package io.nearmatch.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** What the page sends, what it does with late and failed answers, and what it hands on. */
class PlaygroundRequestsIT extends PlaygroundFixture {
    private static final String SHELL_SIGNS =
            "it's \"$(echo no)\" `echo no` $HOME !! \\n\\ %s\nJSON\n\t\u202e" + AWKWARD;
    private static final String FILLER = "Some water, 🌊 and some more of it.\n";
    private static final String RULE = "check that both lines are made fast before you leave the boat";

    /** Four megabytes with the passage three quarters of the way through. */
    private static String longText(String passage) {
        return FILLER.repeat(84_000) + passage + "\n" + FILLER.repeat(28_000);
    }

    @ParameterizedTest
    @ValueSource(strings = {"sh", "bash"})
    void theCurlCommandCarriesAnyTextThroughAShell(String shell, @TempDir Path folder) throws IOException {
        page.show("search").paste("pattern", SHELL_SIGNS);
        for (String text : List.of("@" + SHELL_SIGNS, longText(SHELL_SIGNS))) {
            String command = page.paste("text", text).copyAsCurl();
            assertThat(command.contains("\u202e"))
                    .as("a raw change of direction")
                    .isFalse();
            JsonNode match = Playground.run(shell, command, folder).at("/matches/0");
            assertThat(match.get("text").asString()).isEqualTo(SHELL_SIGNS);
            assertThat(match.get("start").asInt()).isEqualTo(text.indexOf(SHELL_SIGNS));
        }
    }

    @Test
    void everyViewCopiesAWorkingCommandAndTimesItsEngines(@TempDir Path folder) throws IOException {
        for (String view : Playground.VIEWS) {
            page.show(view);
            if (view.equals("near-duplicates")) {
                // Short enough for the slowest baseline.
                page.paste("pattern", "made fast").paste("text", "It was made fist.");
            }
            JsonNode answer = Playground.run("sh", page.copyAsCurl(), folder);
            assertThat(answer.get("algorithm").asString()).isEqualTo(page.text(".run code"));
            page.press("Compare algorithms").awaitPresent(".race[data-state=answered]");
            assertThat(page.texts(".race li:has(.bar) code"))
                    .as(view)
                    .hasSizeGreaterThan(view.equals("tables") ? 1 : 2);
            assertThat(page.texts(".race .time")).allMatch(time -> time.matches("[\\d.]+ (µs|ms|s)"));
        }
    }

    @Test
    void theBarsAreTheServerTimingsOfTheEnginesThatServe() {
        page.show("lookup").script("""
                const real = fetch;
                window.fetch = async (url, request) => {
                    const response = await real(url, request);
                    const millis = {scan: 40, trie: 10}[JSON.parse(await request.body.text()).algorithm] ?? 20;
                    const headers = {'Server-Timing': `match;dur=${millis}, queue;dur=900`};
                    return new Response(await response.text(), {status: response.status, headers});
                };
                """);
        page.press("Compare algorithms").awaitPresent(".race[data-state=answered]");
        assertThat(page.texts(".race li")).startsWith("trie10.0 ms").endsWith("scan40.0 ms");
        assertThat(page.variable("[data-engine=trie] .bar", "--share")).isEqualTo(0.25);
        assertThat(page.texts(".race code")).doesNotContain("bag-filter");
        assertThat(page.text(".request"))
                .contains("the same answer")
                .containsPattern("do not serve the request: [^.]*bag-filter");

        assertThat(page.paste("pattern", "another").texts(".race li")).isEmpty();
    }

    @Test
    void theCommandIsCopiedWithoutTheClipboardInterface() {
        page.script(
                "navigator.clipboard.writeText = text => text ? Promise.reject() : Clipboard.prototype.writeText.call(navigator.clipboard, text)");
        assertThat(page.copyAsCurl()).startsWith("curl ").contains("accommodation");
    }

    @Test
    void anErrorStandsBesideItsFieldUntilItIsMended() {
        page.paste("maxDistance", "-1");
        assertThat(page.errorBeside("maxDistance")).startsWith("maxDistance: it is negative");
        assertThat(page.find("[data-field=maxDistance] [type=text]").getDomAttribute("aria-invalid"))
                .isEqualTo("true");
        assertThat(page.texts(".heat-map")).isEmpty();

        page.paste("maxDistance", "3").choose("metric", "osa");
        assertThat(page.errorBeside("maxDistance")).isEmpty();
        assertThat(page.errorBeside("algorithm")).contains("diagonal-skipping cannot serve");

        page.show("search").press("DNA primer").paste("text", ">a\nAC<script>");
        assertThat(page.errorBeside("text")).contains("'<' at position 5");
        page.press("Typos").paste("pattern", "");
        assertThat(page.errorBeside("pattern")).contains("empty");
        assertThat(page.errorBeside("text")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"5", "-1"})
    void aLateAnswerOrErrorReplacesNothing(String lateBound) {
        // The next answer is read whole and then held back, so aborting its request does not stop it.
        page.script("""
                const real = fetch;
                window.fetch = async (url, request) => {
                    window.fetch = real;
                    const response = await real(url, request);
                    const answer = await response.json();
                    await new Promise(resolve => window.release = resolve);
                    return {ok: response.ok, headers: response.headers, json: async () => answer};
                };
                """);
        page.pasteAndGoOn("maxDistance", lateBound);
        page.awaitTrue("window.release");
        page.paste("maxDistance", "1");
        page.script("release(); await new Promise(resolve => setTimeout(resolve, 300))");
        assertThat(page.headline()).isEqualTo("Over the bound of 1");
        assertThat(page.text(".field-error")).isEmpty();
    }

    @Test
    void anOverloadIsWaitedOutAndThenReported() {
        page.script("""
                const real = fetch;
                const problem = JSON.stringify({code: 'overloaded', detail: 'The queue is full.'});
                window.refusals = 1;
                window.fetch = async (url, request) => refusals-- > 0
                    ? new Response(problem, {status: 503, headers: {'Retry-After': '1'}})
                    : real(url, request);
                """);
        assertThat(page.paste("text", "accommodation").headline()).isEqualTo("Distance 0");

        page.script("refusals = 3");
        assertThat(page.paste("text", "acommodation").text(".summary")).contains("No answer", "The queue is full.");
        assertThat(page.press("Try again").headline()).isEqualTo("Distance 1");
    }

    @Test
    void fourMegabytesStayOutOfThePage(@TempDir Path folder) throws IOException {
        String text = longText(RULE);
        page.show("search").paste("pattern", "lines are made").paste("text", text);
        assertThat(page.texts("mark")).containsExactly("lines are made");
        assertThat(page.text(".held")).contains("All 3,920,062 characters are sent");
        assertSmall();

        assertThat(page.paste("pattern", "water").text(".summary")).contains("1,000 matches", "there are more");
        page.press("Next").awaitPresent("mark[data-matches='11']");
        assertThat(page.texts("mark")).hasSize(10).containsOnly("water");
        assertSmall();

        page.show("near-duplicates").paste("pattern", RULE);
        page.find("[type=file]")
                .sendKeys(Files.writeString(folder.resolve("long.txt"), text).toString());
        page.awaitPresent(".held:not([hidden])");
        assertThat(page.settle().texts("mark")).containsExactly(RULE);
        assertThat(page.find(".plot").getDomAttribute("aria-label")).endsWith("peaks at 100%");
        assertThat(page.find("polyline").getDomAttribute("points").split(" ")).hasSizeLessThan(1000);
        assertSmall();

        String list = IntStream.range(0, 330_000).mapToObj(i -> "entry " + i).collect(Collectors.joining("\n"));
        page.show("lookup").paste("pattern", "entry 329999").paste("candidates", list);
        assertThat(page.texts(".place")).startsWith("line 330,000");
        assertSmall();
        assertThat(page.press("Clear").headline()).isEqualTo("No entries");
    }

    @Test
    void thousandsOfLinesOrMatchesStayOutOfThePage() {
        page.show("search").paste("text", "\n".repeat(20_000) + "lighthouse");
        assertThat(page.text(".place")).startsWith("line 20,001");
        assertThat(page.find("[data-field=text] textarea").getDomProperty("value"))
                .hasSizeLessThan(1000);

        page.paste("maxDistance", "0").paste("pattern", "aaaa").choose("report", "all");
        assertThat(page.paste("text", "a".repeat(4000)).headline()).isEqualTo("1,000 matches");
        assertThat(page.text("mark")).as("the first page's").hasSize(13);
    }

    /** It is laying out text and elements that freezes a page, and their amount does not depend on the machine. */
    private void assertSmall() {
        assertThat((Long) page.script("return document.querySelectorAll('*').length"))
                .isLessThan(5000);
        assertThat((Long) page.script("""
                return [...document.querySelectorAll('textarea')]
                    .reduce((sum, box) => sum + box.value.length, document.body.textContent.length)
                """)).isLessThan(50_000);
    }
}
