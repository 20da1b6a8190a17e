package io.nearmatch.corpus.table;

import io.nearmatch.core.Refusal;
import io.nearmatch.core.Work;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.core.json.JsonFactory;

/** Reads a flat object from each line. The columns are the keys, in the order in which they first occur. */
final class JsonLines implements TableRows {
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();

    /** A stream is read this far ahead, so that its columns include the keys which the first rows lack. */
    private static final int CHARS_AHEAD = 1 << 22;

    private final JsonParser json;
    private final Map<String, Integer> keys = new LinkedHashMap<>();
    private final Deque<FileRow> ahead = new ArrayDeque<>();
    private List<String> columns = List.of();
    private int line = 1;

    private JsonLines(Reader text) {
        this.json = JSON.createParser(ObjectReadContext.empty(), text);
    }

    static Table read(String text, @Nullable List<String> missing, Work work) throws IOException {
        JsonLines lines = new JsonLines(new StringReader(text));
        PackedRows.Packer rows = new PackedRows.Packer(work);
        for (FileRow row = lines.readRow(); row != null; row = lines.readRow()) {
            rows.add(row.number(), row.saved());
        }
        return new Table(List.copyOf(lines.keys.keySet()), lines.keys.size(), rows.pack(), missing, work);
    }

    static TableRows stream(Reader text) throws IOException {
        JsonLines lines = new JsonLines(text);
        lines.readAheadWhile(() -> lines.json.currentLocation().getCharOffset() < CHARS_AHEAD);
        return lines;
    }

    @Override
    public boolean findMoreColumns() throws IOException {
        int known = keys.size();
        readAheadWhile(() -> keys.size() == known);
        return keys.size() > known;
    }

    private void readAheadWhile(BooleanSupplier wanted) throws IOException {
        while (wanted.getAsBoolean()) {
            FileRow row = readRow();
            if (row == null) {
                return;
            }
            ahead.add(row);
        }
    }

    @Override
    public List<String> columns() {
        if (columns.size() < keys.size()) {
            columns = Table.distinctNames(List.copyOf(keys.keySet()), keys.size());
        }
        return columns;
    }

    @Override
    public @Nullable List<String> next() throws IOException {
        FileRow row = ahead.isEmpty() ? readRow() : ahead.remove();
        return row == null ? null : row.paddedTo(keys.size()).saved();
    }

    private @Nullable FileRow readRow() throws IOException {
        try {
            JsonToken token = json.nextToken();
            if (token == null) {
                return null;
            }
            line = json.currentTokenLocation().getLineNr();
            if (token != JsonToken.START_OBJECT) {
                throw Refusal.invalid("line " + line + " is no object. Write one such as {\"name\": \"Anna\"} on"
                        + " each line; jq -c '.[]' makes those of an array.");
            }
            return new FileRow(line, cells());
        } catch (JacksonIOException unreadable) {
            throw unreadable.getCause();
        } catch (JacksonException malformed) {
            int at = malformed.getLocation() == null
                    ? line
                    : malformed.getLocation().getLineNr();
            throw Refusal.invalid(
                    "line " + at + " is not valid JSON, or is cut short (" + malformed.getOriginalMessage() + ").");
        }
    }

    /** Numbers stay as they are written. */
    private List<String> cells() {
        List<String> cells = new ArrayList<>();
        for (String key = json.nextName(); key != null; key = json.nextName()) {
            JsonToken value = json.nextToken();
            if (value.isStructStart()) {
                throw Refusal.invalid("in line " + line + ", " + Refusal.quote(key) + " holds a list or an object. Only"
                        + " strings, numbers, true, false and null are read: flatten it, or leave it out.");
            }
            int column = keys.computeIfAbsent(key, added -> keys.size());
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
