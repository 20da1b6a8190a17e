package io.nearmatch.cli.io;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Spells the API's fields, and those of NAME.json, as flags. */
public final class Flags {
    private static final Pattern CAPITAL = Pattern.compile("\\.|(?=[A-Z])");

    /** A caller's quoted value, or the fields that open a message, or a word in camel case. */
    private static final Pattern FIELD = Pattern.compile(
            "'[^']*'|^[a-z][\\w.]*(?=[\\[:]| and )|(?<= and )[a-z]+(?=:)|\\b[a-z]+(\\.[a-z]+)?[A-Z]\\w+\\b");

    /** Ways out that are worded for a request or a NAME.json. */
    private static final Map<String, String> REWORDED = Map.of(
            "with -Xmx", "with JAVA_OPTS=-Xmx8g",
            "Pair them in on, as {\"column\": …, \"right\": …}", "Pair them with --on LEFT=RIGHT",
            "set relation to", "pass --relation",
            "Name the columns in each request, or pass", "To choose some, pass",
            "columns in its settings", "--columns",
            "include in its settings", "--include");

    private Flags() {}

    /** {@code gap.maxDistance} is {@code --gap-max-distance}. */
    public static String of(String field) {
        return "--" + String.join("-", CAPITAL.split(field, -1)).toLowerCase(Locale.ROOT);
    }

    /** The message with those of its fields that are among these flags spelt as flags. */
    public static String in(String message, Predicate<String> isFlag) {
        return FIELD.matcher(reworded(message))
                .replaceAll(word ->
                        Matcher.quoteReplacement(isFlag.test(of(word.group())) ? of(word.group()) : word.group()));
    }

    public static String reworded(String message) {
        String reworded = message;
        for (Map.Entry<String, String> phrase : REWORDED.entrySet()) {
            reworded = reworded.replace(phrase.getKey(), phrase.getValue());
        }
        return reworded;
    }

    /** How to settle a doubt about a file whose flags start with this, as in {@code --right-sheet}. */
    static String advice(String prefix, Map<String, Object> settings) {
        return settings.entrySet().stream()
                .map(setting -> spell(prefix + setting.getKey(), setting.getValue()))
                .collect(Collectors.joining(" ", "pass ", ""));
    }

    private static String spell(String field, Object value) {
        if (value instanceof Boolean on) {
            return on ? of(field) : of("no." + field);
        }
        if (field.endsWith("header")) {
            return of(field) + "-row " + value;
        }
        String typed = value instanceof List<?> items
                ? items.stream().map(String::valueOf).collect(Collectors.joining(","))
                : value.toString();
        return of(field) + " " + (typed.matches("[\\w,.-]+") ? typed : "'" + typed + "'");
    }
}
