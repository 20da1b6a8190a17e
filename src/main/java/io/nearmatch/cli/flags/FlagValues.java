package io.nearmatch.cli.flags;

import io.nearmatch.cli.io.Fault;
import io.nearmatch.core.Refusal;
import io.nearmatch.corpus.file.TextFiles;
import io.nearmatch.json.RecordFields;
import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import tools.jackson.core.JacksonException;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.json.JsonMapper;

/** Reads what is typed after a flag. The request's own checks come later. */
final class FlagValues {
    private FlagValues() {}

    static BigDecimal number(String flag, String typed) {
        try {
            return new BigDecimal(typed);
        } catch (NumberFormatException none) {
            throw new Fault(flag + ": " + Refusal.quote(typed) + " is no number. Write one such as 2 or 0.5.");
        }
    }

    /** JSON itself, or the path of a file that holds it. */
    static Object json(String flag, String typed) {
        boolean inline = isJson(typed);
        try {
            if (!inline && !new File(typed).exists()) {
                throw new Fault(flag + ": " + Refusal.quote(typed) + " is neither JSON nor a file. See --help.");
            }
            return JsonMapper.builder()
                    .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                    .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
                    .build()
                    .readValue(inline ? typed : TextFiles.read(Path.of(typed)), Object.class);
        } catch (IOException unreadable) {
            throw Fault.in(typed, unreadable);
        } catch (JacksonException malformed) {
            TokenStreamLocation place = malformed.getLocation();
            throw new Fault((inline ? flag : typed) + ": the JSON is not valid"
                    + (place == null ? "" : " at line " + place.getLineNr() + ", column " + place.getColumnNr())
                    + ". Mind its quotes and commas.");
        }
    }

    /** An object that needs just one string may be written as that, as in {@code --overhang end}. */
    static Object whole(String flag, Class<?> type, String typed) {
        List<String> required = required(type);
        return required.size() == 1 && isShort(type) && !isJson(typed) && !new File(typed).isFile()
                ? Map.of(required.get(0), typed)
                : json(flag, typed);
    }

    private static boolean isJson(String typed) {
        return typed.matches("(?s)\\s*(\\{\\s*[\"}]|\\[\\s*[\"{\\]]).*");
    }

    /** An object in a list may be written as its first field, or as FIRST=SECOND. */
    static String label(Class<?> item) {
        List<String> required = required(item);
        return !item.isRecord()
                ? "A,B"
                : required.size() == 1
                        ? "A,B=C|JSON"
                        : required.size() == 2 && isShort(item)
                                ? String.join("=", required).toUpperCase(Locale.ROOT) + "|JSON|FILE"
                                : "JSON|FILE";
    }

    /** What one use of a list's flag adds to it. */
    static List<?> items(String flag, Class<?> item, String typed) {
        List<String> required = required(item);
        if (!isJson(typed) && required.size() < 2) {
            return Stream.of(typed.split(",", -1))
                    .map(String::strip)
                    .map(one -> item.isRecord() ? object(item, one) : one)
                    .toList();
        }
        if (!isJson(typed) && required.size() == 2 && isShort(item) && typed.indexOf('=', 1) > 0) {
            return List.of(object(item, typed));
        }
        Object parsed = json(flag, typed);
        return parsed instanceof List<?> list ? list : Collections.singletonList(parsed);
    }

    private static Map<String, String> object(Class<?> item, String typed) {
        List<String> fields =
                RecordFields.of(item).stream().map(RecordFields::name).toList();
        int equals = typed.indexOf('=', 1);
        return equals < 0 || fields.size() < 2
                ? Map.of(fields.get(0), typed)
                : Map.of(fields.get(0), typed.substring(0, equals), fields.get(1), typed.substring(equals + 1));
    }

    private static boolean isShort(Class<?> item) {
        return RecordFields.of(item).stream()
                .filter(RecordFields::isRequired)
                .allMatch(field -> field.getType() == String.class);
    }

    private static List<String> required(Class<?> item) {
        return !item.isRecord()
                ? List.of()
                : RecordFields.of(item).stream()
                        .filter(RecordFields::isRequired)
                        .map(RecordFields::name)
                        .toList();
    }
}
