package io.nearmatch.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;
import tools.jackson.databind.JsonNode;

/** What each view draws. */
class PlaygroundViewsIT extends PlaygroundFixture {
    private static final String RULE = "check that both lines are made fast before you leave the boat";

    @Override
    Jar startService() throws IOException {
        Path data = Files.createTempDirectory(Files.createDirectories(Path.of("target/it")), "data");
        Path manuals = Files.createDirectories(data.resolve("texts/manuals"));
        Files.writeString(manuals.resolve("a.txt"), "Nothing here.");
        Files.writeString(manuals.resolve("b.txt"), "Row past\nthe ligthhouse, and " + RULE);
        Files.writeString(data.resolve("texts/notes.txt"), "🚢 Always " + RULE + ".");
        Files.writeString(data.resolve("texts/genes.fa"), ">one\nTTTT\n>two\nCCTGTAATCCC\n");
        Files.writeString(data.resolve("texts/photo.jpg"), "no text");
        Files.writeString(
                Files.createDirectories(data.resolve("dictionaries")).resolve("ports.csv"),
                "id,name\nNL1,Rotterdam\nDE7,Hamburg\n");
        return new Jar("nearmatch.drain-time=0", "nearmatch.data-dir=" + data);
    }

    @ParameterizedTest
    @ValueSource(strings = {"wagner-fischer", "diagonal-skipping", "diagonal-band"})
    void compareDrawsTheEnginesOwnCells(String algorithm) {
        page.paste("text", "ccatase").paste("pattern", "catch").paste("maxDistance", "2");
        page.choose("algorithm", algorithm);
        JsonNode answer = service.post(
                        "distance",
                        Map.of(
                                "text",
                                "ccatase",
                                "pattern",
                                "catch",
                                "maxDistance",
                                2,
                                "algorithm",
                                algorithm,
                                "table",
                                true))
                .json();
        List<String> cells = answer.get("table")
                .valueStream()
                .flatMap(JsonNode::valueStream)
                .map(cell -> cell.isNull() ? "" : cell.asInt() == 1_000_000_000 ? "∞" : cell.asString())
                .toList();
        assertThat(page.texts(".heat-map tbody td")).hasSize(48).isEqualTo(cells);
        assertThat(page.text(".heat-map tbody th")).isEqualTo("εccatase");
        assertThat(page.text(".heat-map thead th")).isEqualTo("εcatch");
        assertThat(page.text(".skipped-share")).contains(answer.at("/stats/skippedCells") + " of 35 cells");
        assertThat(page.text(".summary")).contains("Over the bound of 2", "the distance is 4", algorithm);
    }

    @Test
    void compareFollowsTheSliderAndShowsTheEdits() {
        assertThat(page.headline()).isEqualTo("Distance 3");
        assertThat(page.texts(".edits li")).containsExactly("insert c", "substitute s → t", "delete s");
        assertThat(page.texts(".heat-map .path")).hasSize(15).startsWith("0").endsWith("3");
        int skipped = page.texts(".heat-map .skipped").size();

        page.find("[type=range]").sendKeys(Keys.ARROW_LEFT);
        assertThat(page.settle().headline()).isEqualTo("Over the bound of 2");
        assertThat(page.texts(".heat-map .skipped")).hasSizeGreaterThan(skipped);
        assertThat(page.texts(".heat-map .path")).isEmpty();
    }

    @Test
    void compareKeepsMarkupEmojiAndDirection() {
        page.paste("text", "<script>🚢").paste("pattern", "<script>⛵");
        assertThat(page.text(".column > :first-child")).isEqualTo("<script>🚢");
        assertThat(page.texts(".edits li")).containsExactly("substitute 🚢 → ⛵");
        assertThat(page.texts(".heat-map tbody th")).hasSize(10).endsWith("🚢");

        page.paste("text", "שלום עולם").paste("pattern", "חלום עולם");
        assertThat(page.texts(".diff > *")).containsExactly("שלום עולם", "חלום עולם");
        int middle = page.find(".diff").getRect().getX()
                + page.find(".diff").getRect().getWidth() / 2;
        assertThat(page.find(".diff .substitute").getRect().getX())
                .as("the first letter is at the right")
                .isGreaterThan(middle);
    }

    @Test
    void compareSaysWhyThereIsNoTable() {
        page.choose("algorithm", "bit-parallel");
        assertThat(page.text(".result")).contains("Distance 3", "insert c", "bit-parallel has no table");
        assertThat(page.text(".command")).doesNotContain("table");

        page.choose("algorithm", "auto").paste("text", "🚢".repeat(64)).paste("pattern", "🚢".repeat(63));
        assertThat(page.texts(".heat-map tbody tr")).hasSize(65);
        page.paste("text", "🚢".repeat(65));
        assertThat(page.text(".result")).contains("Distance 2", "delete 🚢", "up to 64 characters");

        page.paste("text", "ß".repeat(40)).paste("pattern", "s".repeat(63)).press("Case");
        assertThat(page.text(".result")).as("too long once folded").contains("Over the bound", "64");
        assertThat(page.texts(".heat-map")).isEmpty();

        assertThat(page.choose("metric", "hamming").headline()).isEqualTo("No alignment");
        page.choose("metric", "jaro-winkler");
        assertThat(page.text(".result")).contains("jaro-winkler is a score");
    }

    @Test
    void searchMarksMatchesInPlace() {
        String text = "🚢🚢 " + AWKWARD + "\n<SCRPT> שלם";
        page.show("search").paste("text", text).paste("maxDistance", "1").paste("pattern", "<script>");
        assertThat(page.text(".highlighted")).isEqualTo(text);
        assertThat(page.texts("mark")).containsExactly("<script>", "/script>", "<SCRPT>");
        assertThat(page.texts("mark .substitute")).containsExactly("/");
        assertThat(page.texts(".edits li")).containsExactly("substitute / → <", "insert i");

        assertThat(page.paste("pattern", "שלום").texts("mark")).containsExactly("שלום", "שלם");
        page.find(".items > :last-child .ordinal").click();
        assertThat(page.texts("mark.current")).containsExactly("שלם");
    }

    @Test
    void searchShowsOverlapsWithoutRepeatingTheText() {
        page.show("search").paste("maxDistance", "0").paste("text", "xababay").paste("pattern", "aba");
        assertThat(page.choose("report", "all").headline()).isEqualTo("2 matches");
        assertThat(page.text(".highlighted")).isEqualTo("xababay");
        assertThat(page.texts("mark")).containsExactly("ab", "a", "ba");
        assertThat(page.texts("mark.overlap")).containsExactly("a");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ";note\n>r first\nCCga-t\n;gattaca\n 7 tacaCC\n>empty\n\n>r again\nAAAT.GT\nAATCAA\n",
                "@r first\nCCgattacaCC\n+\n@GATTACA+II\n@empty\n\n+\n\n@r again\nAAATGT\nAATCAA\n+r\n+IIIII\n@IIIII\n"
            })
    void searchCountsTheBasesOfEachRecord(String text) {
        page.show("search").press("DNA primer").paste("maxDistance", "0").paste("pattern", "GATTACA");
        page.paste("text", text);
        assertThat(page.texts(".record .highlighted")).containsExactly("CCgattacaCC", "AAATGTAATCAA");
        assertThat(page.texts("mark")).containsExactly("gattaca", "TGTAATC");
        assertThat(page.texts(".place > *")).containsExactly("r", "+ strand", "2–9", "r", "− strand", "3–10");
    }

    @Test
    void searchGoesRoundCirclesAndOffEnds() {
        page.show("search").press("DNA primer").paste("maxDistance", "0").paste("pattern", "GATTACA");
        page.paste("text", ">r\nTACACCCCGAT").choose("ends", "circular");
        assertThat(page.texts("mark")).containsExactly("TACA", "GAT");
        assertThat(page.texts(".place > *")).containsExactly("r", "+ strand", "8–15");
        page.choose("ends", "overhang");
        assertThat(page.texts(".term")).containsExactly("pattern 3–7", "pattern 0–3");
    }

    @Test
    void searchLimitsLinesAndKindsOfEdit() {
        page.show("search").choose("metric", "levenshtein").paste("maxDistance", "1");
        page.paste("text", "an\nchor, anker, ancor, anchir").paste("pattern", "anchor");
        assertThat(page.texts(".found")).hasSize(3);
        page.choose("singleLine", "one").paste("substitutions", "0");
        assertThat(page.texts(".found")).containsExactly("ancor");
    }

    @Test
    void searchReadsProtein() {
        page.show("search").choose("alphabet", "protein").paste("maxDistance", "0");
        page.paste("text", ">p\nMKV*\nLEQW").paste("pattern", "LXQ");
        assertThat(page.texts("mark")).containsExactly("LEQ");
        assertThat(page.text(".record h3")).contains("8 residues");
    }

    @Test
    void searchFindsMentionsWithTheirEdits() {
        page.show("search").press("A list of terms").paste("text", AWKWARD + " green tee");
        page.paste("candidates", "tea\n\ngreen tea\nשלום\n<script>");
        assertThat(page.texts("mark")).containsExactly("<script>", "/script>", "שלום", "green tee");
        assertThat(page.texts(".term bdi")).containsExactly("<script>", "<script>", "שלום", "green tea");
        assertThat(page.texts(".edits li")).containsExactly("substitute / → <", "substitute e → a");
    }

    @Test
    void corporaShowTheirMatchesAlone() {
        page.show("search").choose("corpus", "manuals");
        assertThat(page.texts(".found")).containsExactly("ligthhouse");
        assertThat(page.texts(".place > *")).containsExactly("b.txt", "line 2", "13–23");
        assertThat(page.texts(".highlighted")).isEmpty();
        assertThat(page.text(".warnings")).contains("photo.jpg");

        page.choose("corpus", "genes").paste("maxDistance", "0").paste("pattern", "GATTACA");
        assertThat(page.choose("bothStrands", "both").texts(".place > *")).containsExactly("two", "− strand", "2–9");

        page.show("lookup").choose("corpus", "ports").paste("pattern", "Hamborg");
        assertThat(page.text(".items > :first-child")).contains("Hamburg", "id DE7", "substitute u → o");

        page.show("near-duplicates").paste("pattern", RULE).choose("corpus", "notes");
        assertThat(page.texts(".side-by-side p")).containsExactly(RULE, RULE);
        assertThat(page.texts(".plot .band")).hasSize(1);
        assertThat(page.choose("corpus", "manuals").text(".place")).startsWith("b.txt");
    }

    @Test
    void lookupRanksAndClustersAList() {
        page.show("lookup").paste("candidates", "שלום עולם\n\n<script>🚢🚢\n<script>🚢\nשלום עולמ");
        page.paste("pattern", "<script>🚢").paste("limit", "2");
        assertThat(page.texts(".found")).containsExactly("<script>🚢", "<script>🚢🚢");
        assertThat(page.texts(".place")).containsExactly("line 4", "line 3");
        assertThat(page.texts(".diff")).hasSize(2);
        assertThat(page.texts(".edits li")).containsExactly("delete 🚢");
        assertThat(page.choose("metric", "trigram").texts(".edits li")).containsExactly("delete 🚢");

        assertThat(page.choose("metric", "osa").press("Clusters").headline()).isEqualTo("2 clusters");
        assertThat(page.texts(".clusters > :first-child .found")).containsExactly("שלום עולם", "שלום עולמ");
        assertThat(page.texts(".clusters > :last-child .found")).containsExactly("<script>🚢🚢", "<script>🚢");
    }

    @Test
    void partsAndWordsAreComparedAndLookedUp() throws IOException {
        page.show("lookup").paste("candidates", "the old oak mill\nmillet").paste("pattern", "mill");
        assertThat(page.choose("match", "prefix").texts(".found")).containsExactly("millet", "the old oak mill");
        assertThat(page.choose("match", "part").texts(".edits li")).isEmpty();
        assertThat(page.texts(".items > :first-child .skip")).containsExactly("e", "t");
        browser.saveScreenshot("playground-parts");
        assertThat(page.choose("metric", "words").texts(".similarity")).hasSize(2);
        assertThat(page.texts(".found")).containsExactly("the old oak mill", "millet");

        page.show("compare").paste("text", "the old oak mill").paste("pattern", "oak milk");
        assertThat(page.choose("algorithm", "auto").choose("match", "part").headline())
                .isEqualTo("Distance 1");
        assertThat(page.texts(".edits li")).containsExactly("substitute l → k");
        assertThat(page.choose("unit", "word").headline()).isEqualTo("Distance 1");
        assertThat(page.choose("metric", "words").headline()).isEqualTo("Distance 0.1824");
    }

    @Test
    void nearDuplicatesStandBesideThePatternUnderTheirPeak() {
        String pattern = RULE + " " + AWKWARD;
        String copy = pattern.replace("both", "all");
        String text = "🌊".repeat(600) + copy + "~".repeat(200);
        page.show("near-duplicates").paste("pattern", pattern).paste("text", text);
        assertThat(page.text(".highlighted")).isEqualTo(text);
        assertThat(page.texts("mark")).containsExactly(copy);
        assertThat(page.texts(".side-by-side p")).containsExactly(copy, pattern);
        assertThat(page.texts(".side-by-side :is(del, ins)")).containsExactly("all", "both");

        double length = text.codePointCount(0, text.length());
        Number peak = (Number) page.script(
                "return [...args[0].points].reduce((top, next) => next.y < top.y ? next : top).x",
                page.find("polyline"));
        assertThat(peak.doubleValue() * length).isBetween(650.0, 670.0);
        assertThat(page.variable(".band", "--from") * length).isBetween(599.9, 600.1);
    }

    @Test
    void passagesAreMarkedJoinedAndPlotted() throws IOException {
        String shared = "Always " + RULE + " " + AWKWARD + " today";
        String copy = shared.replace("both", "all");
        String text = "🌊".repeat(100) + shared + "~".repeat(200);
        String other = "Nothing of the kind.\n".repeat(60) + copy + "\nThe end.".repeat(40);
        assertThat(page.show("passages")
                        .paste("text", text)
                        .paste("other", other)
                        .headline())
                .isEqualTo("1 shared passage");
        assertThat(page.texts(".highlighted")).containsExactly(text, other);
        assertThat(page.texts("mark")).containsExactly(shared, copy);
        assertThat(page.texts(".side-by-side :is(del, ins)")).containsExactly("both", "all");
        assertThat(page.texts(".place")).last().asString().startsWith("line 61");
        assertThat(Double.parseDouble(page.find(".stroke").getDomAttribute("x1")) * text.length())
                .isBetween(199.9, 200.1);
        assertThat(Double.parseDouble(page.find(".stroke").getDomAttribute("y1")) * other.length())
                .isBetween(1259.9, 1260.1);

        String ribbonReachesTheCopy = """
                (view => Math.abs(view.querySelector('.ribbons path').getBoundingClientRect().bottom
                    - Math.max(...[...view.querySelectorAll('mark')].map(mark => mark.getBoundingClientRect().bottom))) < 2)
                (document.querySelector('[data-view=passages]'))""";
        page.awaitTrue(ribbonReachesTheCopy);
        page.script("args[0].scrollTop = 0", page.find(".text-pane:last-child"));
        page.awaitTrue(ribbonReachesTheCopy);
        page.find("button.ordinal").click();
        assertThat(page.find(".text-pane:last-child").getDomProperty("scrollTop"))
                .isNotEqualTo("0");
        browser.saveScreenshot("playground-passages-scrolled");
    }

    @Test
    void passagesAreFoundInOneTextAndInCorpora() {
        page.show("passages").paste("other", "").paste("text", RULE + ". Again: " + RULE);
        assertThat(page.texts("mark")).containsExactly(RULE, RULE);
        assertThat(page.texts(".dot-plot .diagonal")).hasSize(1);
        assertThat(page.paste("minWords", "1").errorBeside("minWords")).contains("2");

        page.paste("minWords", "").choose("corpus", "notes").choose("otherCorpus", "manuals");
        assertThat(page.texts(".side-by-side p")).containsExactly(RULE, RULE);
        assertThat(page.texts(".record-name")).containsExactly("b.txt");
        assertThat(page.text(".dot-plot .down")).contains("manuals: 1 file");

        page.choose("otherCorpus", "").paste("other", "🚢🚢 " + RULE);
        assertThat(page.texts(".side-by-side p")).containsExactly(RULE, RULE);
    }

    @Test
    void emptyInputsAreAnswered() {
        assertThat(page.paste("text", "").paste("pattern", "").headline()).isEqualTo("Distance 0");
        assertThat(page.show("search").paste("text", "").headline()).isEqualTo("No matches");
        assertThat(page.show("lookup").paste("candidates", "").headline()).isEqualTo("No entries");
        assertThat(page.show("near-duplicates").paste("text", "").headline()).isEqualTo("No passages");
        assertThat(page.show("passages").paste("text", "").headline()).isEqualTo("No shared passages");
    }
}
