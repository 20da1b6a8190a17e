package io.nearmatch.tools;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** An essay into which edited copies of passages from a source have been put, and where those are. */
record PlantedCopies(String essay, String source, List<Copy> copies) {
    private static final int TEXT_WORDS = 4000;
    private static final int MOST_COPIES = 4;

    /** Two spans, in chars: one in the essay, and one in the source. */
    record Copy(long start, long end, long sourceStart, long sourceEnd) {
        long length() {
            return end - start + sourceEnd - sourceStart;
        }

        /** The chars that the two have in common, or 0 unless they meet on both sides. */
        long overlap(Copy another) {
            long inEssay = Math.min(end, another.end) - Math.max(start, another.start);
            long inSource = Math.min(sourceEnd, another.sourceEnd) - Math.max(sourceStart, another.sourceStart);
            return inEssay > 0 && inSource > 0 ? inEssay + inSource : 0;
        }
    }

    /** How long the copies are, what share of their words is edited, and whether they get a stray line or moved sentence. */
    record Kind(String name, int fewestWords, int mostWords, double editRate, boolean strayLine, boolean moved) {}

    /** The books are lists of words. New words and stray lines come from the essay's book. */
    static PlantedCopies of(List<String> essayBook, List<String> sourceBook, Kind kind, Random random) {
        List<String> host = stretch(essayBook, TEXT_WORDS, random);
        List<String> source = stretch(sourceBook, TEXT_WORDS, random);
        int count = 1 + random.nextInt(MOST_COPIES);
        int share = TEXT_WORDS / count;
        int turn = random.nextInt(count);
        List<String> essay = new ArrayList<>();
        List<Copy> copies = new ArrayList<>();
        for (int copy = 0; copy < count; copy++) {
            int length = random.nextInt(kind.fewestWords, kind.mostWords + 1);
            int from = (copy + turn) % count * share + random.nextInt(share - length);
            int place = copy * share + random.nextInt(share);
            essay.addAll(host.subList(copy * share, place));
            long start = chars(essay);
            essay.addAll(edited(source.subList(from, from + length), kind, essayBook, random));
            copies.add(new Copy(
                    start,
                    chars(essay) - 1,
                    chars(source.subList(0, from)),
                    chars(source.subList(0, from + length)) - 1));
            essay.addAll(host.subList(place, (copy + 1) * share));
        }
        return new PlantedCopies(String.join(" ", essay), String.join(" ", source), copies);
    }

    private static List<String> edited(List<String> passage, Kind kind, List<String> book, Random random) {
        List<String> copy = new ArrayList<>();
        for (String word : passage) {
            String stranger = book.get(random.nextInt(book.size()));
            copy.addAll(
                    random.nextDouble() >= kind.editRate
                            ? List.of(word)
                            : List.of(List.of(stranger), List.<String>of(), List.of(word, stranger))
                                    .get(random.nextInt(3)));
        }
        if (kind.moved) {
            List<String> sentence = stretch(copy, Math.min(copy.size() / 3, random.nextInt(10, 31)), random);
            List<String> moved = List.copyOf(sentence);
            sentence.clear();
            copy.addAll(random.nextInt(copy.size() + 1), moved);
        }
        if (kind.strayLine) {
            copy.addAll(random.nextInt(1, copy.size()), stretch(book, random.nextInt(5, 21), random));
        }
        return copy;
    }

    private static List<String> stretch(List<String> words, int length, Random random) {
        int from = random.nextInt(words.size() - length + 1);
        return words.subList(from, from + length);
    }

    /** With a space after each word. */
    private static long chars(List<String> words) {
        return words.stream().mapToLong(word -> word.length() + 1).sum();
    }
}
