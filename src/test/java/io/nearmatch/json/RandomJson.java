package io.nearmatch.json;

import io.nearmatch.core.RandomCases;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Seeded JSON in the many spellings that clients use. */
final class RandomJson {
    private static final List<String> ALPHABETS = List.of(
            "abc",
            "abcdefghij klmnop\n’",
            "привет мир",
            "東京。a",
            "a\"\\/\b\f\n\r\t\u0000\u001f\u007f!#é\u07ff\u0800\uffff🚀\udbff\udfff");
    private static final List<String> BLANKS = List.of("", " ", "\n  ", "\r\n\t", "\r", "  ");
    private static final String SHORT_ESCAPES = "\"\\/\b\f\n\r\t";

    final Random random;
    private final RandomCases cases;
    private final boolean escapesAll;
    private final int kindsOfBlank;

    RandomJson(long seed) {
        cases = new RandomCases(seed, new RandomCases(seed).pick(ALPHABETS));
        random = cases.random;
        escapesAll = random.nextBoolean();
        kindsOfBlank = 1 + random.nextInt(BLANKS.size());
    }

    String value() {
        String value = cases.string(random.nextInt(cases.pick(List.of(3, 12, 20, 40, 700))));
        return random.nextInt(100) == 0 ? value + cases.pick(List.of("\ud83d", "\ude80", "\ud83dx")) : value;
    }

    String string() {
        StringBuilder json = new StringBuilder("\"");
        value().codePoints().forEach(c -> json.append(spell(c)));
        return json.append('"').toString();
    }

    private String spell(int c) {
        boolean mustEscape = c < ' ' || c == '"' || c == '\\' || Character.getType(c) == Character.SURROGATE;
        if (!mustEscape && !(escapesAll && c > '~') && random.nextInt(40) > 0) {
            return Character.toString(c);
        }
        if (SHORT_ESCAPES.indexOf(c) >= 0 && random.nextInt(4) > 0) {
            return "\\" + "\"\\/bfnrt".charAt(SHORT_ESCAPES.indexOf(c));
        }
        String format = random.nextBoolean() ? "\\u%04x" : "\\u%04X";
        return Character.toString(c).chars().mapToObj(format::formatted).collect(Collectors.joining());
    }

    String field(String key, String value) {
        return '"' + key + '"' + blank() + ':' + blank() + value;
    }

    String object(String... fields) {
        List<String> shuffled = new ArrayList<>(List.of(fields));
        Collections.shuffle(shuffled, random);
        return joined(shuffled.stream(), "{", "}");
    }

    String list(Supplier<String> item) {
        return joined(Stream.generate(item).limit(random.nextInt(6)), "[", "]");
    }

    private String joined(Stream<String> parts, String open, String close) {
        return parts.map(part -> blank() + part + blank()).collect(Collectors.joining(",", open, close));
    }

    private String blank() {
        return BLANKS.get(random.nextInt(kindsOfBlank));
    }

    /** Cut short, or with one character dropped, added or changed. */
    String damaged(String json) {
        int at = json.offsetByCodePoints(0, random.nextInt(json.codePointCount(0, json.length())));
        String head = json.substring(0, at);
        String stray = cases.pick(
                List.of("", "\"", "\\", "\\u", "\\ud83d", ",", ":", "{", "}", "[", "]", "\n", "\u0001", "x", "é"));
        return random.nextInt(5) == 0
                ? head
                : head + stray + json.substring(json.offsetByCodePoints(at, random.nextInt(2)));
    }
}
