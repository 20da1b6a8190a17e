package io.nearmatch.corpus.file;

import io.nearmatch.core.Refusal;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.io.JsonStringEncoder;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * A NAME.json, which settles what cannot be guessed about the corpus beside it. Null leaves a point to be guessed.
 * docs/data.md describes the fields.
 */
public record Sidecar(
        @Nullable Charset encoding,
        @Nullable String alphabet,
        @Nullable Selector header,
        @Nullable List<Selector> columns,
        @Nullable Selector id,
        @Nullable Selector count,
        @Nullable Selector sheet,
        @Nullable List<String> missing,
        @Nullable Boolean comments,
        @Nullable List<String> include) {

    public static final Sidecar NONE = new Sidecar(null, null, null, null, null, null, null, null, null, null);
    public static final List<String> TEXT_FIELDS = List.of("encoding", "alphabet");
    public static final List<String> FOLDER_FIELDS = List.of("encoding", "include");
    public static final List<String> LIST_FIELDS =
            List.of("encoding", "header", "columns", "id", "count", "sheet", "missing", "comments");

    private static final List<String> ALPHABETS = List.of("text", "dna", "protein");

    /** A mapper is slow to make, and most files have no settings. */
    private static final class Lazy {
        static final JsonMapper JSON = JsonMapper.builder()
                .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
                .build();
    }

    /** True, false, a name, or the number of a column, row or sheet, from 1. The number is 0 if none is given. */
    public record Selector(boolean wanted, @Nullable String name, int number) {
        public static boolean isOff(@Nullable Selector selector) {
            return selector != null && !selector.wanted;
        }
    }

    /** Any field but those listed is refused. */
    public static Sidecar read(Path file, List<String> fields) throws IOException {
        try {
            return of(Lazy.JSON.readTree(TextFiles.read(file)), fields);
        } catch (JacksonException malformed) {
            throw new IOException("it is not valid JSON (" + malformed.getOriginalMessage() + ")", malformed);
        }
    }

    /** From fields whose values are strings, numbers, booleans and lists, checked as a file's would be. */
    public static Sidecar of(Map<String, ?> fields) {
        if (fields.isEmpty()) {
            return NONE;
        }
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        fields.forEach((name, value) ->
                json.set(name, value instanceof String text ? json.stringNode(text) : Lazy.JSON.valueToTree(value)));
        return of(json, List.copyOf(fields.keySet()));
    }

    private static Sidecar of(JsonNode json, List<String> fields) {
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
        if (json.hasNonNull("comments") && !json.get("comments").isBoolean()) {
            throw Refusal.invalid("comments: it must be true or false.");
        }
        return new Sidecar(
                encoding == null ? null : CodePages.named(encoding),
                alphabet,
                selector(json, "header"),
                json.hasNonNull("columns") ? columns(json.get("columns")) : null,
                selector(json, "id"),
                selector(json, "count"),
                json.hasNonNull("sheet") ? nameOrNumber(json.get("sheet"), "sheet") : null,
                strings(json, "missing"),
                json.hasNonNull("comments") ? json.get("comments").asBoolean() : null,
                strings(json, "include"));
    }

    /** As a person would type it. */
    static String json(Object value) {
        if (value instanceof Map<?, ?> fields) {
            return fields.entrySet().stream()
                    .map(field -> json(field.getKey()) + ": " + json(field.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        if (value instanceof List<?> items) {
            return items.stream().map(Sidecar::json).collect(Collectors.joining(", ", "[", "]"));
        }
        if (value instanceof String text) {
            StringBuilder quoted = new StringBuilder("\"");
            JsonStringEncoder.getInstance().quoteAsString(text, quoted);
            return quoted.append('"').toString();
        }
        return value.toString();
    }

    public Sidecar withHeader(boolean has) {
        Selector said = new Selector(has, null, 0);
        return new Sidecar(encoding, alphabet, said, columns, id, count, sheet, missing, comments, include);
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

    private static @Nullable List<String> strings(JsonNode json, String field) {
        if (!json.hasNonNull(field)) {
            return null;
        }
        JsonNode list = json.get(field);
        if (!list.isArray() || !list.valueStream().allMatch(JsonNode::isString)) {
            throw Refusal.invalid(field + ": it must be a list of strings.");
        }
        return list.valueStream().map(JsonNode::asString).toList();
    }

    private static @Nullable Selector selector(JsonNode json, String field) {
        if (!json.hasNonNull(field)) {
            return null;
        }
        JsonNode value = json.get(field);
        return value.isBoolean() ? new Selector(value.asBoolean(), null, 0) : nameOrNumber(value, field);
    }

    private static List<Selector> columns(JsonNode list) {
        if (!list.isArray() || list.isEmpty()) {
            throw Refusal.invalid("columns: it must be a list of the columns that make up an entry.");
        }
        return list.valueStream().map(value -> nameOrNumber(value, "columns")).toList();
    }

    private static Selector nameOrNumber(JsonNode value, String field) {
        if (value.isString()) {
            return new Selector(true, value.asString(), 0);
        }
        if (!value.canConvertToExactIntegral() || !value.canConvertToInt() || value.asInt() < 1) {
            throw Refusal.invalid(field + ": " + Refusal.quote(value.toString()) + " is no name or number from 1.");
        }
        return new Selector(true, null, value.asInt());
    }
}
