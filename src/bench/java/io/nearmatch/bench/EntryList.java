package io.nearmatch.bench;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Seeded lists to look things up in, other than single words. */
enum EntryList {
    NAMES,
    CYRILLIC_NAMES,
    VERSES,
    URLS,
    BARCODES;

    private static final Pattern VERSE = Pattern.compile(" +\\d+ (.+)");
    private static final String SITE = "https://www.example.org/catalogue/products/by-category/";
    private static final int SECTIONS = 20;
    private static final int BARCODE_LENGTH = 16;

    String corpus() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    List<String> entries() {
        Random random = new Random(name().hashCode());
        List<String> words = Inputs.words();
        Supplier<String> word = () -> words.get(random.nextInt(words.size()));
        Supplier<String> name = () -> word.get() + " " + word.get() + " " + word.get();
        return switch (this) {
            case NAMES -> generate(100_000, name);
            case CYRILLIC_NAMES -> generate(30_000, () -> Inputs.cyrillic(name.get()));
            case VERSES ->
                Inputs.text("bible")
                        .lines()
                        .map(VERSE::matcher)
                        .filter(Matcher::matches)
                        .map(verse -> verse.group(1).strip())
                        .toList();
            case URLS -> {
                List<String> sections = generate(SECTIONS, word);
                yield generate(
                        30_000,
                        () -> SITE + sections.get(random.nextInt(SECTIONS)) + "/" + word.get() + "-"
                                + random.nextInt(10_000));
            }
            case BARCODES ->
                generate(
                        100_000,
                        () -> random.ints(BARCODE_LENGTH, 0, 4)
                                .mapToObj(base -> "ACGT".substring(base, base + 1))
                                .collect(Collectors.joining()));
        };
    }

    private static List<String> generate(int count, Supplier<String> entry) {
        return Stream.generate(entry).limit(count).toList();
    }
}
