package io.nearmatch.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.nearmatch.Api;
import io.nearmatch.core.Refusal;
import io.nearmatch.core.Work;
import io.nearmatch.core.text.PackedStrings;
import io.nearmatch.core.text.Symbols;
import io.nearmatch.json.schema.Flat;
import io.nearmatch.json.schema.Limited;
import io.nearmatch.json.schema.ListLimit;
import java.io.Writer;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.TokenStreamFactory;
import tools.jackson.core.json.JsonFactory;

class RecordReaderTest {
    private static final JsonFactory PLAIN = JsonFactory.builder()
            .disable(TokenStreamFactory.Feature.CHARSET_DETECTION)
            .build();
    private static final int LONGEST_BATCH = 5;

    record Row(String text, String aLongerKey) {}

    record Document(
            @Nullable Symbols text,
            @Nullable String pattern,
            @Nullable List<String> words,
            @Limited(ListLimit.BATCH) @Nullable StringRows<Row> rows) {}

    record PlainDocument(String text, String pattern, List<String> words, List<Row> rows) {}

    record Inner(@Nullable Integer first, @Nullable Boolean second) {}

    record Middle(@Flat Inner inner, String third) {}

    record Outer(
            @Nullable String before,
            @Flat Middle middle,
            @Nullable String after) {}

    record Twice(@Flat Middle middle, @Nullable Integer first) {}

    private static <T> T read(String json, Class<T> type, Work work) {
        byte[] bytes = json.getBytes(UTF_8);
        T read = RecordReader.read(
                bytes, bytes.length, type, limit -> limit == ListLimit.BATCH ? LONGEST_BATCH : 100_000, work);
        // As a batch without skipInvalid does.
        if (read instanceof Document document
                && document.rows() != null
                && !document.rows().faults().isEmpty()) {
            throw document.rows().faults().values().iterator().next();
        }
        return read;
    }

    private static <T> T read(String json, Class<T> type) {
        return read(json, type, Work.unlimited());
    }

    private static List<Row> rows(Document document) {
        PackedStrings strings = document.rows().strings();
        return IntStream.range(0, document.rows().size())
                .mapToObj(row -> new Row(
                        strings.string(2 * row, Work.unlimited()), strings.string(2 * row + 1, Work.unlimited())))
                .toList();
    }

    private static String document(RandomJson json) {
        return json.object(
                json.field("text", json.string()),
                json.field("pattern", json.string()),
                json.field("words", json.list(json::string)),
                json.field(
                        "rows",
                        json.list(() -> json.object(
                                json.field("text", json.string()), json.field("aLongerKey", json.string())))));
    }

    private static void assertReadLikeJackson(String json) {
        PlainDocument expected = Api.JSON.readValue(json.getBytes(UTF_8), PlainDocument.class);
        if (!UTF_8.newEncoder().canEncode(expected.text())) {
            assertThatThrownBy(() -> read(json, Document.class)).hasMessageContaining("half of a surrogate pair");
            return;
        }
        Document ours = read(json, Document.class);
        assertThat(ours.text().toArray(0, ours.text().length(), Work.unlimited()))
                .isEqualTo(expected.text().codePoints().toArray());
        assertThat(ours.text().isNarrow()).isEqualTo(expected.text().chars().allMatch(c -> c <= 0xFF));
        assertThat(ours.pattern()).isEqualTo(expected.pattern());
        assertThat(ours.words()).isEqualTo(expected.words());
        assertThat(rows(ours)).isEqualTo(expected.rows());
    }

    /** Where Jackson alone finds the first fault. */
    private static @Nullable String faultIn(String json) {
        try (JsonParser parser = PLAIN.createParser(ObjectReadContext.empty(), json.getBytes(UTF_8))) {
            try {
                for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                    if (token == JsonToken.VALUE_STRING) {
                        parser.readString(Writer.nullWriter());
                    }
                }
                return null;
            } catch (JacksonException malformed) {
                return "at line " + parser.currentLocation().getLineNr() + ", column "
                        + parser.currentLocation().getColumnNr() + " (";
            }
        }
    }

    @Property(tries = 1500)
    void theShortcutsReadWhatJacksonReads(@ForAll long seed) {
        assertReadLikeJackson(document(new RandomJson(seed)));
    }

    @Property(tries = 4000)
    void aFaultIsFoundWhereJacksonFindsIt(@ForAll long seed) {
        RandomJson random = new RandomJson(seed);
        String json = random.damaged(document(random));
        String fault = faultIn(json);
        try {
            read(json, Document.class);
        } catch (Refusal refusal) {
            // Damage may also leave a field unknown or of the wrong type, which is then met first.
            if (refusal.detail().contains("the JSON is not valid")) {
                assertThat(fault).as(json).isNotNull();
                assertThat(refusal.detail()).as(json).contains(fault);
            }
            return;
        }
        assertThat(fault).as(json).isNull();
        assertReadLikeJackson(json);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        {'text': 'a', 'text': 'b'}                  | rows[1].text: the key is repeated
        {'text': 'a'}                               | rows[1].aLongerKey: it is missing
        {'text': null, 'aLongerKey': 'b'}           | rows[1].text: it is missing
        {'text': 1, 'aLongerKey': 'b'}              | rows[1].text: it is a number
        {'text': 'a', 'aLongerKey': 'b', 'c': 'd'}  | rows[1]: the field 'c' is unknown
        {'texts': 'a', 'aLongerKey': 'b'}           | rows[1]: the field 'texts' is unknown
        null                                        | rows[1]: it is null. Send an object.
        """)
    void aBadRowIsNamed(String row, String detail) {
        String json = Api.json("{'rows': [{'text': '', 'aLongerKey': ''}, " + row + "]}");
        assertThatThrownBy(() -> read(json, Document.class)).hasMessageStartingWith(detail);
    }

    /** The properties above hold what the shortcuts assume of this parser's fields. This holds the choice of parser. */
    @Test
    void theParserThatWeExtendIsTheOneThatJacksonWouldUse() {
        byte[] json = "{}".getBytes(UTF_8);
        try (JsonParser stock = new JsonFactory().createParser(ObjectReadContext.empty(), json);
                ShortcutParser ours = ShortcutParser.open(json, 0, json.length, Work.unlimited())) {
            assertThat(stock).isExactlyInstanceOf(ShortcutParser.class.getSuperclass());
            assertThat(ours.streamReadFeatures()).isEqualTo(stock.streamReadFeatures());
        }
    }

    /** Jackson reads a string only when asked, and nothing beyond the current token. */
    @Test
    void jacksonLeavesOffWhereTheShortcutsBegin() {
        byte[] json = Api.json("['a', 'b',\n'c', 4]").getBytes(UTF_8);
        try (ShortcutParser parser = ShortcutParser.open(json, 0, json.length, Work.unlimited())) {
            parser.nextToken();
            assertThat(parser.bytesLeft()).isEqualTo(json.length - 1);
            assertThat(parser.nextString()).isEqualTo("a");
            assertThat(parser.nextToken()).isEqualTo(JsonToken.VALUE_STRING);
            assertThat(parser.bytesLeft()).isEqualTo(json.length - "['a', '".length());
            assertThat(parser.string()).isEqualTo("b");
            assertThat(parser.nextString()).isEqualTo("c");
            assertThat(parser.nextString()).isNull();
            assertThat(parser.nextToken()).isEqualTo(JsonToken.VALUE_NUMBER_INT);
            assertThat(parser.streamReadContext().getCurrentIndex()).isEqualTo(3);
            assertThat(parser.currentLocation().getLineNr()).isEqualTo(2);
        }
    }

    @Test
    void aKeyMayBeSpelledWithEscapes() {
        String json = Api.json("{'rows': [{'aLongerKey': 'b', 't\\u0065xt': 'a'}, {'text': 'c', 'aLongerKey': 'd'}]}");
        assertThat(rows(read(json, Document.class))).containsExactly(new Row("a", "b"), new Row("c", "d"));
    }

    @Test
    void aListStopsAtItsLimit() {
        String row = Api.json("{'text': 'a', 'aLongerKey': 'b'}");
        String full = "{\"rows\": [" + String.join(",", Collections.nCopies(LONGEST_BATCH, row));
        assertThat(rows(read(full + "]}", Document.class))).hasSize(LONGEST_BATCH);
        assertThatThrownBy(() -> read(full + "," + row + "]}", Document.class))
                .hasMessageStartingWith("rows: it has more than 5 items");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        {'text': '%s'}
        {'pattern': '%s'}
        {'words': ['%s']}
        {'rows': [{'text': '%s', 'aLongerKey': ''}]}
        """)
    void whatIsReadIsCharged(String template) {
        for (String letter : List.of("a", "я")) {
            Work work = Work.unlimited();
            read(Api.json(template).formatted(letter.repeat(50_000)), Document.class, work);
            assertThat(work.reserved()).isGreaterThanOrEqualTo(50_000L * letter.getBytes(UTF_8).length);
        }
    }

    @Test
    void groupsLieFlatInTheirRequest() {
        assertThat(read(Api.json("{'after': 'z', 'third': 'x', 'second': true}"), Outer.class))
                .isEqualTo(new Outer(null, new Middle(new Inner(null, true), "x"), "z"));
        assertThatThrownBy(() -> read("{}", Outer.class)).hasMessageStartingWith("third: it is missing");
        assertThatThrownBy(() -> read(Api.json("{'middle': {}}"), Outer.class))
                .hasMessageEndingWith("Use only: before, first, second, third, after.");
    }

    @Test
    void aFieldCannotBeDeclaredTwice() {
        assertThatThrownBy(() -> read("{}", Twice.class))
                .isInstanceOf(IllegalStateException.class)
                .hasMessage("Twice has the field first twice");
    }
}
