package io.nearmatch.tools;

import io.nearmatch.api.Nearmatch;
import io.nearmatch.api.Options;
import io.nearmatch.api.PreparedText;
import io.nearmatch.api.answers.PassagesAnswers.PassageMatch;
import io.nearmatch.corpus.file.TextFiles;
import io.nearmatch.tools.PlantedCopies.Copy;
import io.nearmatch.tools.PlantedCopies.Kind;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Prints the tables of docs/passages.md: the Bible's known parallels, planted copies, and unrelated books. */
public final class PassageScorer {
    private static final int ESSAYS = 300;
    private static final Options USUAL = Options.defaults().with("offsets", "utf16");
    private static final Pattern WORD = Pattern.compile("\\p{IsHan}|[\\p{L}\\p{M}\\p{N}&&\\P{IsHan}]+");

    private static final List<Kind> KINDS = List.of(
            new Kind("None", 50, 500, 0, false, false),
            new Kind("10% of words", 50, 500, 0.1, false, false),
            new Kind("25% of words", 50, 500, 0.25, false, false),
            new Kind("25%, and a stray line", 50, 500, 0.25, true, false),
            new Kind("25%, and a moved sentence", 50, 500, 0.25, false, true),
            new Kind("25%, in copies of 20 to 50 words", 20, 50, 0.25, false, false),
            new Kind("25% and a stray line, in 20 to 50 words", 20, 50, 0.25, true, false),
            new Kind("40% of words", 50, 500, 0.4, false, false));

    private record Chapters(String book, int first, int last) {
        Chapters(String book, int only) {
            this(book, only, only);
        }

        /** Each chapter has its book's name and its number as a heading. */
        int start(String bible) {
            return bible.indexOf("\n" + book + " " + first + "\n");
        }

        int end(String bible) {
            int heading = bible.indexOf("\n" + book + " " + last + "\n");
            return bible.indexOf("\n\n", bible.indexOf("\n  1 ", heading));
        }

        @Override
        public String toString() {
            return book + " " + first + (last > first ? "-" + last : "");
        }
    }

    private static final List<List<Chapters>> PARALLELS = List.of(
            List.of(new Chapters("2 Samuel", 22), new Chapters("Psalms", 18)),
            List.of(new Chapters("2 Kings", 18, 20), new Chapters("Isaiah", 36, 39)),
            List.of(new Chapters("Psalms", 14), new Chapters("Psalms", 53)),
            List.of(new Chapters("Ezra", 2), new Chapters("Nehemiah", 7)),
            List.of(new Chapters("2 Kings", 25), new Chapters("Jeremiah", 52)),
            List.of(new Chapters("1 Samuel", 31), new Chapters("1 Chronicles", 10)),
            List.of(new Chapters("2 Samuel", 7), new Chapters("1 Chronicles", 17)),
            List.of(new Chapters("1 Kings", 10), new Chapters("2 Chronicles", 9)),
            List.of(new Chapters("1 Kings", 22), new Chapters("2 Chronicles", 18)));

    private PassageScorer() {}

    public static void main(String[] args) throws IOException {
        if (args.length < 4) {
            throw new IllegalArgumentException("Arguments: SEED BIBLE BOOK BOOK...");
        }
        parallels(TextFiles.read(Path.of(args[1])));
        List<Path> files =
                List.of(args).subList(2, args.length).stream().map(Path::of).toList();
        List<String> books = new ArrayList<>();
        for (Path file : files) {
            books.add(TextFiles.read(file));
        }
        planted(books, new Random(Long.parseLong(args[0])));
        System.out.println("\n| Unrelated books | Matches | Words in them |\n|---|---|---|");
        for (int second = 1; second < books.size(); second++) {
            for (int first = 0; first < second; first++) {
                List<PassageMatch> matches = shared(books.get(first), books.get(second));
                print(
                        "| %s, %s | %d | %d |",
                        files.get(first).getFileName(),
                        files.get(second).getFileName(),
                        matches.size(),
                        matches.stream().mapToInt(PassageMatch::words).sum());
            }
        }
    }

    private static List<PassageMatch> shared(String text, String other) {
        return Nearmatch.create()
                .passages(PreparedText.of(text), PreparedText.of(other), USUAL)
                .matches();
    }

    private static void parallels(String bible) {
        List<PassageMatch> matches = Nearmatch.create()
                .passages(PreparedText.of(bible), USUAL.ignore("case"))
                .matches();
        System.out.println("| Chapters | Covered | Parallel | Covered | Matches |\n|---|---|---|---|---|");
        for (List<Chapters> pair : PARALLELS) {
            Chapters first = pair.get(0);
            Chapters second = pair.get(1);
            Copy whole = new Copy(first.start(bible), first.end(bible), second.start(bible), second.end(bible));
            List<Copy> between = spans(matches).stream()
                    .filter(match -> match.overlap(whole) > 0)
                    .toList();
            print(
                    "| %s | %.0f%% | %s | %.0f%% | %d |",
                    first,
                    100.0 * covered(whole, between, false) / (whole.end() - whole.start()),
                    second,
                    100.0 * covered(whole, between, true) / (whole.sourceEnd() - whole.sourceStart()),
                    between.size());
        }
    }

    /** The measures of PAN's text alignment task (Potthast and others, 2010), averaged over copies and over matches. */
    private static void planted(List<String> books, Random random) {
        List<List<String>> words = books.stream()
                .map(book ->
                        WORD.matcher(book).results().map(MatchResult::group).toList())
                .toList();
        System.out.println("\n| Edits | Precision | Recall | Pieces a copy | Plagdet |\n|---|---|---|---|---|");
        for (Kind kind : KINDS) {
            DoubleSummaryStatistics precision = new DoubleSummaryStatistics();
            DoubleSummaryStatistics recall = new DoubleSummaryStatistics();
            DoubleSummaryStatistics pieces = new DoubleSummaryStatistics();
            for (int essay = 0; essay < ESSAYS; essay++) {
                int book = random.nextInt(words.size());
                int another = (book + random.nextInt(1, words.size())) % words.size();
                PlantedCopies planted = PlantedCopies.of(words.get(book), words.get(another), kind, random);
                List<Copy> found = spans(shared(planted.essay(), planted.source()));
                found.forEach(match -> precision.accept(share(match, planted.copies())));
                for (Copy copy : planted.copies()) {
                    recall.accept(share(copy, found));
                    long count = found.stream()
                            .filter(match -> match.overlap(copy) > 0)
                            .count();
                    if (count > 0) {
                        pieces.accept((double) count);
                    }
                }
            }
            double harmonicMean = 2 / (1 / precision.getAverage() + 1 / recall.getAverage());
            double plagdet = harmonicMean * Math.log(2) / Math.log1p(pieces.getAverage());
            print(
                    "| %s | %.3f | %.3f | %.3f | %.3f |",
                    kind.name(), precision.getAverage(), recall.getAverage(), pieces.getAverage(), plagdet);
        }
    }

    private static List<Copy> spans(List<PassageMatch> matches) {
        return matches.stream()
                .map(match -> new Copy(
                        match.start(),
                        match.end(),
                        match.other().start(),
                        match.other().end()))
                .toList();
    }

    private static double share(Copy whole, List<Copy> parts) {
        return (double) (covered(whole, parts, false) + covered(whole, parts, true)) / whole.length();
    }

    /** The chars on one side of the whole that lie in a part which meets it on both. */
    private static int covered(Copy whole, List<Copy> parts, boolean inSource) {
        BitSet chars = new BitSet();
        parts.stream()
                .filter(part -> part.overlap(whole) > 0)
                .forEach(part -> chars.set((int) (inSource ? part.sourceStart() : part.start()), (int)
                        (inSource ? part.sourceEnd() : part.end())));
        return chars.get((int) (inSource ? whole.sourceStart() : whole.start()), (int)
                        (inSource ? whole.sourceEnd() : whole.end()))
                .cardinality();
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
