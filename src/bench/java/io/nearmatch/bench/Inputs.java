package io.nearmatch.bench;

import io.nearmatch.core.distance.StringPair;
import io.nearmatch.corpus.file.TextFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The benchmark's data, from paths in system properties so that forked JVMs find it too. All choices are seeded. */
final class Inputs {
    static final List<String> NAMES = List.of("words", "typos", "genome", "bible", "records");
    static final int PAIRS = 100_000;

    private static final String GENETIC_CODE = "FFLLSSSSYY**CC*WLLLLPPPPHHQQRRRRIIIMTTTTNNKKSSRRVVVVAAAADDEEGGGG";

    private Inputs() {}

    static Path path(String name) {
        return Path.of(Objects.requireNonNull(System.getProperty("bench." + name), name));
    }

    /** The Bible as it is, or on one line the genome's bases or their translation, "proteins". */
    static String text(String name) {
        if (name.equals("proteins")) {
            return translated(text("genome"));
        }
        String text = read(path(name));
        return name.equals("genome")
                ? text.lines().filter(line -> !line.startsWith(">")).collect(Collectors.joining())
                : text;
    }

    /** The three forward frames, one after the other. */
    private static String translated(String bases) {
        StringBuilder residues = new StringBuilder();
        for (int frame = 0; frame < 3; frame++) {
            for (int at = frame; at + 3 <= bases.length(); at += 3) {
                int codon =
                        bases.substring(at, at + 3).chars().reduce(0, (code, base) -> 4 * code + "TCAG".indexOf(base));
                residues.append(GENETIC_CODE.charAt(codon));
            }
        }
        return residues.toString();
    }

    static List<String> words() {
        return TextFiles.entries(read(path("words")));
    }

    /** From the file beside the records' folder; 0 for a word that it lacks. */
    static long[] counts(List<String> words) {
        Map<String, Long> known = read(path("records").resolveSibling("word-counts.tsv.gz"))
                .lines()
                .map(line -> line.split("\t", -1))
                .collect(Collectors.toMap(row -> row[0], row -> Long.valueOf(row[1])));
        return words.stream().mapToLong(word -> known.getOrDefault(word, 0L)).toArray();
    }

    static List<String> misspellings(int count) {
        List<String> all = new ArrayList<>(read(path("typos"))
                .lines()
                .map(line -> line.substring(0, line.indexOf('\t')))
                .toList());
        Collections.shuffle(all, new Random(1));
        return all.subList(0, count);
    }

    /** Fresh strings in the order of use, as a parser would hand them over. */
    static List<StringPair> wordPairs() {
        List<String> words = words();
        Random random = new Random(1);
        Supplier<String> word =
                () -> String.valueOf(words.get(random.nextInt(words.size())).toCharArray());
        return Stream.generate(() -> new StringPair(word.get(), word.get()))
                .limit(PAIRS)
                .toList();
    }

    /** Stretches of the text within one line, each with from none up to this many edits. */
    static List<String> patterns(String text, int count, int length, int edits, boolean gaps) {
        Random random = new Random(length);
        List<String> patterns = new ArrayList<>();
        while (patterns.size() < count) {
            int from = random.nextInt(text.length() - 2 * length);
            String pattern = mutated(
                            text.substring(from, from + length + edits), random.nextInt(edits + 1), gaps, random)
                    .substring(0, length);
            if (pattern.indexOf('\n') < 0) {
                patterns.add(pattern);
            }
        }
        return patterns;
    }

    /** Stretches of the genome, each with a copy in which this many in a hundred bases are edited. */
    static List<StringPair> longPairs(int count, int length, int percent) {
        Random random = new Random(1);
        return patterns(text("genome"), count, length, 0, false).stream()
                .map(pattern -> new StringPair(mutated(pattern, length * percent / 100, true, random), pattern))
                .toList();
    }

    /** Random entries, each with as many edits as its length is given. */
    static List<String> edited(List<String> entries, int count, IntUnaryOperator editsByLength) {
        Random random = new Random(count);
        return Stream.generate(() -> entries.get(random.nextInt(entries.size())))
                .limit(count)
                .map(entry -> mutated(entry, editsByLength.applyAsInt(entry.length()), true, random))
                .toList();
    }

    /** The "candidates" or the "queries" of dblp-acm, whose second column is the record. */
    static List<String> records(String side) {
        return records("dblp-acm", side);
    }

    static List<String> records(String data, String side) {
        return read(path("records").resolve(data + "-" + side + ".tsv.gz"))
                .lines()
                .map(line -> line.split("\t", -1)[1])
                .toList();
    }

    /** Swaps each Latin letter for a Cyrillic one, which keeps the language's statistics. */
    static String cyrillic(String english) {
        int[] letters = english.toLowerCase(Locale.ROOT)
                .chars()
                .map(symbol -> symbol >= 'a' && symbol <= 'z' ? symbol - 'a' + 'а' : symbol)
                .toArray();
        return new String(letters, 0, letters.length);
    }

    static <T> List<List<T>> chunks(List<T> items, int size) {
        return IntStream.iterate(0, from -> from < items.size(), from -> from + size)
                .mapToObj(from -> items.subList(from, Math.min(items.size(), from + size)))
                .toList();
    }

    static String mutated(String original, int edits, boolean gaps, Random random) {
        StringBuilder copy = new StringBuilder(original);
        for (int edit = 0; edit < edits; edit++) {
            int at = random.nextInt(copy.length());
            char other = original.charAt(random.nextInt(original.length()));
            switch (gaps ? random.nextInt(3) : 0) {
                case 0 -> copy.setCharAt(at, other == copy.charAt(at) ? differentFrom(other, original) : other);
                case 1 -> copy.insert(at, other);
                default -> copy.deleteCharAt(at);
            }
        }
        return copy.toString();
    }

    private static char differentFrom(char letter, String letters) {
        return (char)
                letters.chars().filter(other -> other != letter).findFirst().orElse('x');
    }

    /** The first 300 characters of Psalm 14, which Psalm 53 repeats in other words. */
    static String psalm(String bible) {
        int start = bible.indexOf("The fool hath said in his heart");
        return bible.substring(start, start + 300);
    }

    private static String read(Path file) {
        try {
            return TextFiles.read(file);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
