package io.nearmatch.cli.commands;

import io.nearmatch.api.answers.SearchAnswers.SearchMatch;
import io.nearmatch.api.answers.SearchAnswers.SearchResult;
import io.nearmatch.cli.io.Input;
import io.nearmatch.cli.io.Terminal;
import io.nearmatch.core.Refusal;
import io.nearmatch.corpus.InputFile;
import io.nearmatch.corpus.file.Sidecar;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The patterns of grep or locate, each with its name and the place where it was given. */
final class Patterns {
    private final List<String> patterns = new ArrayList<>();
    private final List<String> names = new ArrayList<>();
    private final List<String> places = new ArrayList<>();

    void add(String pattern) {
        add(pattern, pattern, "the pattern " + Refusal.quote(pattern));
    }

    void add(String pattern, String name, String place) {
        patterns.add(pattern);
        names.add(name);
        places.add(place);
    }

    /** One on each line that is not blank. */
    void addLines(String file, Sidecar settings, Terminal terminal) {
        List<String> lines = lines(file, settings, terminal);
        int[] filled = IntStream.range(0, lines.size())
                .filter(line -> !lines.get(line).isBlank())
                .toArray();
        for (int line : filled) {
            add(lines.get(line), lines.get(line), place(file, line));
        }
        if (filled.length == 0) {
            terminal.warn(Input.nameOf(file) + ": it holds no pattern.");
        }
        IntStream.of(filled)
                .filter(line -> !lines.get(line).equals(lines.get(line).strip()))
                .findFirst()
                .ifPresent(line -> terminal.warn(place(file, line)
                        + ": white space at a line's ends is part of its pattern. Remove it if it is not meant."));
    }

    private static List<String> lines(String file, Sidecar settings, Terminal terminal) {
        try (Input input = Input.whole(file, settings, terminal)) {
            return input.read(InputFile::text).lines().toList();
        }
    }

    static String place(String file, int line) {
        return Input.nameOf(file) + ", line " + (line + 1);
    }

    List<String> all() {
        return patterns;
    }

    String name(int index) {
        return names.get(index);
    }

    /** Runs a search for them, whose refusal then names the pattern's place. */
    <T> T checked(Supplier<T> search) {
        try {
            return search.get();
        } catch (Refusal refusal) {
            throw FileCommand.naming(refusal, "patterns", places::get);
        }
    }

    /** A match, and the number of its pattern. */
    record Found(SearchMatch match, int pattern) {}

    /** All the patterns' matches in one text, by start, and the longer first. */
    static List<Found> merge(List<SearchResult> results) {
        List<Found> found = new ArrayList<>();
        for (int pattern = 0; pattern < results.size(); pattern++) {
            for (SearchMatch match : results.get(pattern).matches()) {
                found.add(new Found(match, pattern));
            }
        }
        found.sort(Comparator.comparing(
                Found::match, Comparator.comparingLong(SearchMatch::start).thenComparingLong(match -> -match.end())));
        return found;
    }
}
