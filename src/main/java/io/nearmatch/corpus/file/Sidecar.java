package io.nearmatch.corpus.file;

import io.nearmatch.core.Refusal;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A NAME.json, which settles what cannot be guessed about the corpus beside it. Null leaves a point to be guessed. */
public record Sidecar(
        @Nullable Charset encoding,
        @Nullable String alphabet,
        @Nullable Selector header,
        @Nullable List<Selector> columns,
        @Nullable Selector id,
        @Nullable Selector count) {

    public static final Sidecar NONE = new Sidecar(null, null, null, null, null, null);
    public static final List<String> TEXT_FIELDS = List.of("encoding", "alphabet");
    public static final List<String> LIST_FIELDS = List.of("encoding", "header", "columns", "id", "count");

    private static final List<String> ALPHABETS = List.of("text", "dna", "protein");
    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .build();

    /** True, false, a column's name, or the number of a column or a row, from 1. The number is 0 if none is given. */
    public record Selector(boolean wanted, @Nullable String name, int number) {
        public static boolean isOff(@Nullable Selector choice) {
            return choice != null && !choice.wanted;
        }
    }

    public static Sidecar read(Path file, List<String> fields) throws IOException {
        JsonNode json;
        try {
            json = JSON.readTree(TextFiles.read(file));
        } catch (JacksonException malformed) {
            throw new IOException("it is not valid JSON (" + malformed.getOriginalMessage() + ")", malformed);
        }
        if (!json.isObject()) {
            throw Refusal.invalid("it must be an object with some of the fields " + String.join(", ", fields) + ".");
        }
        for (String field : json.propertyNames()) {
            if (!fields.contains(field)) {
                throw Refusal.unknown("field", field, fields);
            }
        }
        String encoding = string(json, "encoding");
        String alphabet = string(json, "alphabet");
        if (alphabet != null && !ALPHABETS.contains(alphabet)) {
            throw Refusal.unknown("alphabet", alphabet, ALPHABETS);
        }
        if (json.path("header").isString()) {
            throw Refusal.invalid("header: it must be true, false or the number of the header's row.");
        }
        return new Sidecar(
                encoding == null ? null : CodePages.named(encoding),
                alphabet,
                choice(json, "header"),
                json.hasNonNull("columns") ? columns(json.get("columns")) : null,
                choice(json, "id"),
                choice(json, "count"));
    }

    static String json(Object value) {
        return JSON.writeValueAsString(value);
    }

    /** Whether it speaks of rows and columns, and so makes a table of any list. */
    public boolean describesTable() {
        return header != null && header.wanted()
                || columns != null
                || id != null && id.wanted()
                || count != null && count.name() != null;
    }

    private static @Nullable String string(JsonNode json, String field) {
        if (json.hasNonNull(field) && !json.get(field).isString()) {
            throw Refusal.invalid(field + ": it must be a string.");
        }
        return json.hasNonNull(field) ? json.get(field).asString() : null;
    }

    private static @Nullable Selector choice(JsonNode json, String field) {
        if (!json.hasNonNull(field)) {
            return null;
        }
        JsonNode value = json.get(field);
        return value.isBoolean() ? new Selector(value.asBoolean(), null, 0) : column(value, field);
    }

    private static List<Selector> columns(JsonNode list) {
        if (!list.isArray() || list.isEmpty()) {
            throw Refusal.invalid("columns: it must be a list of the columns that make up an entry.");
        }
        return list.valueStream().map(value -> column(value, "columns")).toList();
    }

    private static Selector column(JsonNode value, String field) {
        if (value.isString()) {
            return new Selector(true, value.asString(), 0);
        }
        if (!value.canConvertToExactIntegral() || !value.canConvertToInt() || value.asInt() < 1) {
            throw Refusal.invalid(field + ": " + Refusal.quote(value.toString()) + " is no name or number from 1.");
        }
        return new Selector(true, null, value.asInt());
    }
}
