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

    /** A caller's quoted value, or the field that opens a message, or a word in camel case. */
    private static final Pattern FIELD =
            Pattern.compile("'[^']*'|^[a-z][\\w.]*(?=[\\[:]| and )|\\b[a-z]+(\\.[a-z]+)?[A-Z]\\w+\\b");

    private Flags() {}

    /** {@code gap.maxDistance} is {@code --gap-max-distance}. */
    public static String of(String field) {
        return "--" + String.join("-", CAPITAL.split(field, -1)).toLowerCase(Locale.ROOT);
    }

    /** The message with those of its fields that are among these flags spelt as flags. */
    public static String in(String message, Predicate<String> isFlag) {
        return FIELD.matcher(message)
                .replaceAll(word ->
                        Matcher.quoteReplacement(isFlag.test(of(word.group())) ? of(word.group()) : word.group()));
    }

    /** How to settle a doubt about a file. */
    static String advice(Map<String, Object> settings) {
        return settings.entrySet().stream()
                .map(setting -> spell(setting.getKey(), setting.getValue()))
                .collect(Collectors.joining(" ", "pass ", ""));
    }

    private static String spell(String field, Object value) {
        if (value instanceof Boolean on) {
            return on ? of(field) : of("no." + field);
        }
        if (field.equals("header")) {
            return "--header-row " + value;
        }
        String typed = value instanceof List<?> items
                ? items.stream().map(String::valueOf).collect(Collectors.joining(","))
                : value.toString();
        return of(field) + " " + (typed.matches("[\\w,.-]+") ? typed : "'" + typed + "'");
    }
}
