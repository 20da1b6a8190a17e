package io.nearmatch.cli.io;

import io.nearmatch.json.RecordFields;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.io.JsonStringEncoder;

/** JSON for a part of an answer, or for its fields once a command has added to them. */
public final class JsonLine {
    private JsonLine() {}

    public static String of(@Nullable Object value) {
        StringBuilder json = new StringBuilder();
        append(value, json);
        return json.toString();
    }

    private static void append(@Nullable Object value, StringBuilder json) {
        if (value instanceof Record record) {
            appendObject(RecordFields.values(record), json);
        } else if (value instanceof Map<?, ?> fields) {
            appendObject(fields, json);
        } else if (value instanceof List<?> items) {
            appendArray(items, json);
        } else if (value instanceof String text) {
            json.append('"');
            JsonStringEncoder.getInstance().quoteAsString(text, json);
            json.append('"');
        } else {
            json.append(value instanceof BigDecimal amount ? plain(amount) : value);
        }
    }

    private static void appendObject(Map<?, ?> fields, StringBuilder json) {
        json.append('{');
        String separator = "";
        for (Map.Entry<?, ?> field : fields.entrySet()) {
            json.append(separator);
            append(field.getKey(), json);
            json.append(':');
            append(field.getValue(), json);
            separator = ",";
        }
        json.append('}');
    }

    private static void appendArray(List<?> items, StringBuilder json) {
        json.append('[');
        String separator = "";
        for (Object item : items) {
            json.append(separator);
            append(item, json);
            separator = ",";
        }
        json.append(']');
    }

    /** With no exponent and no needless zeros. */
    static String plain(Number number) {
        return number instanceof Double || number instanceof BigDecimal
                ? new BigDecimal(number.toString()).stripTrailingZeros().toPlainString()
                : number.toString();
    }
}
