package io.nearmatch.corpus.table;

import io.nearmatch.core.Refusal;
import io.nearmatch.core.Work;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.json.JsonFactory;

/** Reads a flat object from each line. The columns are the keys, in the order in which they first occur. */
final class JsonLines {
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();

    private JsonLines() {}

    static Table read(String text, @Nullable List<String> missing, Work work) {
        Map<String, Integer> columns = new LinkedHashMap<>();
        PackedRows.Packer rows = new PackedRows.Packer(work);
        int line = 1;
        try (JsonParser json = JSON.createParser(ObjectReadContext.empty(), text)) {
            for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
                line = json.currentTokenLocation().getLineNr();
                if (token != JsonToken.START_OBJECT) {
                    throw Refusal.invalid("line " + line + " is no object. Write one such as {\"name\": \"Anna\"} on"
                            + " each line; jq -c '.[]' makes those of an array.");
                }
                rows.add(line, row(json, line, columns));
            }
        } catch (JacksonException malformed) {
            int at = malformed.getLocation() == null
                    ? line
                    : malformed.getLocation().getLineNr();
            throw Refusal.invalid(
                    "line " + at + " is not valid JSON, or is cut short (" + malformed.getOriginalMessage() + ").");
        }
        return new Table(List.copyOf(columns.keySet()), columns.size(), rows.pack(), missing, work);
    }

    /** Numbers stay as they are written. */
    private static List<String> row(JsonParser json, int line, Map<String, Integer> columns) {
        List<String> cells = new ArrayList<>();
        for (String key = json.nextName(); key != null; key = json.nextName()) {
            JsonToken value = json.nextToken();
            if (value.isStructStart()) {
                throw Refusal.invalid("in line " + line + ", " + Refusal.quote(key) + " holds a list or an object. Only"
                        + " strings, numbers, true, false and null are read: flatten it, or leave it out.");
            }
            int column = columns.computeIfAbsent(key, added -> columns.size());
            while (cells.size() <= column) {
                cells.add("");
            }
            String cell = value == JsonToken.VALUE_NULL ? "" : json.getString();
            if (cell.codePoints().anyMatch(c -> Character.getType(c) == Character.SURROGATE)) {
                throw Refusal.invalid("in line " + line + ", " + Refusal.quote(key) + " has half of a surrogate pair."
                        + " Write the whole character.");
            }
            cells.set(column, cell);
        }
        return cells;
    }
}
