package io.nearmatch.cli.commands;

import io.nearmatch.api.Nearmatch;
import io.nearmatch.api.Options;
import io.nearmatch.api.answers.AlignmentStep;
import io.nearmatch.api.answers.PassagesAnswers.PassageMatch;
import io.nearmatch.cli.io.Results;
import io.nearmatch.core.text.WordCharacters;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** One HTML page with each pair side by side, and the words that they share marked. It loads nothing and runs nothing. */
final class PassagesPage {

    /** Each distinct word of a pair becomes a character from here on, so that an alignment of characters pairs the words. */
    private static final int FIRST_SYMBOL = 0x10000;

    private static final String HEAD = """
            <!doctype html>
            <html lang="en">
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>Shared passages</title>
            <style>
            body { font: 16px/1.5 system-ui, sans-serif; max-width: 80rem; margin: 2rem auto; padding: 0 1rem; }
            section { display: grid; grid-template-columns: 1fr 1fr; gap: 0 2rem; border-top: 1px solid #bbb; }
            h2 { grid-column: 1 / -1; font-size: 1rem; margin-bottom: 0; }
            h3 { font: 0.875rem monospace; color: #555; }
            h3, p { white-space: pre-wrap; overflow-wrap: anywhere; }
            mark { background: #ffe9a8; }
            </style>
            <h1>Shared passages</h1>
            """;

    private record WordSpan(int start, int end, String lowerCase) {}

    private final Results results;

    PassagesPage(List<String> paths, int pairs, Results results) {
        this.results = results;
        results.text(HEAD + "<p>" + pairs + (pairs == 1 ? " pair in " : " pairs in ")
                + escaped(String.join(" and ", paths)) + ". <mark>Marked</mark> words are on both sides.</p>\n");
    }

    void add(PassageMatch match, String place, String otherPlace) {
        List<WordSpan> words = words(match.text());
        List<WordSpan> otherWords = words(match.other().text());
        Map<String, Integer> numbers = new HashMap<>();
        Options pairing =
                Options.defaults().metric("indel").with("normalize", false).with("alignment", true);
        BitSet shared = new BitSet();
        BitSet otherShared = new BitSet();
        int at = 0;
        int otherAt = 0;
        for (AlignmentStep step : Objects.requireNonNull(Nearmatch.create()
                .distance(symbols(words, numbers), symbols(otherWords, numbers), pairing)
                .alignment())) {
            shared.set(at, at + step.text().length() / 2, step.op().equals("match"));
            otherShared.set(
                    otherAt, otherAt + step.pattern().length() / 2, step.op().equals("match"));
            at += step.text().length() / 2;
            otherAt += step.pattern().length() / 2;
        }
        results.text("<section><h2>" + match.words() + " words, similarity " + match.similarity() + "</h2>\n"
                + side(place, match.text(), words, shared)
                + side(otherPlace, match.other().text(), otherWords, otherShared) + "</section>\n");
    }

    private static List<WordSpan> words(String text) {
        List<WordSpan> words = new ArrayList<>();
        for (int start = 0, end; start < text.length(); start = end) {
            int first = text.codePointAt(start);
            end = start + Character.charCount(first);
            while (WordCharacters.joins(first) && end < text.length() && WordCharacters.joins(text.codePointAt(end))) {
                end += Character.charCount(text.codePointAt(end));
            }
            if (WordCharacters.isInWord(first)) {
                words.add(new WordSpan(start, end, text.substring(start, end).toLowerCase(Locale.ROOT)));
            }
        }
        return words;
    }

    private static String symbols(List<WordSpan> words, Map<String, Integer> numbers) {
        StringBuilder symbols = new StringBuilder();
        for (WordSpan word : words) {
            int number = numbers.computeIfAbsent(word.lowerCase(), unseen -> numbers.size());
            symbols.appendCodePoint(FIRST_SYMBOL + number % (Character.MAX_CODE_POINT + 1 - FIRST_SYMBOL));
        }
        return symbols.toString();
    }

    private static String side(String place, String text, List<WordSpan> words, BitSet shared) {
        StringBuilder html = new StringBuilder("<div><h3>" + escaped(place) + "</h3><p dir=\"auto\">");
        int written = 0;
        for (int first = shared.nextSetBit(0); first >= 0; first = shared.nextSetBit(shared.nextClearBit(first))) {
            int start = words.get(first).start();
            int end = words.get(shared.nextClearBit(first) - 1).end();
            html.append(escaped(text.substring(written, start)))
                    .append("<mark>")
                    .append(escaped(text.substring(start, end)))
                    .append("</mark>");
            written = end;
        }
        return html + escaped(text.substring(written)) + "</p></div>\n";
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }
}
