package io.nearmatch.cli.io;

import io.nearmatch.json.RecordFields;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.io.JsonStringEncoder;

/** JSON for a part of an answer, or for its fields once a command has added to them. */
public final class JsonLine {
    private JsonLine() {}

    /** A record's fields as the service would write them. The map may be changed. */
    public static Map<String, @Nullable Object> fields(Record record) {
        Map<String, @Nullable Object> fields = RecordFields.values(record);
        for (RecordComponent component : RecordFields.of(record.getClass())) {
            if (RecordFields.isLeftOutIfNull(component)) {
                fields.remove(RecordFields.name(component), null);
            }
        }
        return fields;
    }

    public static String of(@Nullable Object value) {
        if (value instanceof Record record) {
            return of(fields(record));
        }
        if (value instanceof Map<?, ?> fields) {
            return fields.entrySet().stream()
                    .map(field -> of(field.getKey()) + ":" + of(field.getValue()))
                    .collect(Collectors.joining(",", "{", "}"));
        }
        if (value instanceof List<?> items) {
            return items.stream().map(JsonLine::of).collect(Collectors.joining(",", "[", "]"));
        }
        if (value instanceof String text) {
            StringBuilder quoted = new StringBuilder("\"");
            JsonStringEncoder.getInstance().quoteAsString(text, quoted);
            return quoted.append('"').toString();
        }
        return value instanceof BigDecimal amount ? plain(amount) : String.valueOf(value);
    }

    /** With no exponent and no needless zeros. */
    static String plain(Number number) {
        return number instanceof Double || number instanceof BigDecimal
                ? new BigDecimal(number.toString()).stripTrailingZeros().toPlainString()
                : number.toString();
    }
}
