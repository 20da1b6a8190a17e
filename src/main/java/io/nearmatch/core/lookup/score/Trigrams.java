package io.nearmatch.core.lookup.score;

import io.nearmatch.core.IntTable;
import io.nearmatch.core.LongList;
import io.nearmatch.core.Parallel;
import io.nearmatch.core.Work;
import io.nearmatch.core.list.Dictionary;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A dictionary as vectors of three-symbol pieces, weighted by TF-IDF, and the inverted index of those.
 *
 * <p>Pieces are numbered from the rarest up. A piece that an entry has twice is listed twice, in the entry's pieces and
 * in its own postings, so that neither needs counts. An entry has as many pieces as symbols.
 */
public final class Trigrams implements ScoreIndex {
    /** The pattern's pieces that some entry has, rising. Each factor is what one posting adds, before the entry's norm. */
    record Query(int[] pieces, double[] factors, int size) {}

    private static final int BITS_PER_SYMBOL = 21;

    /** Each part has to number most of the common pieces again, so its share is larger than usual. */
    private static final int LONGER_PARTS = 3;

    private final Dictionary dictionary;
    private final IntTable numbers;
    private final int listed;
    private final double[] weights;
    private final double[] inverseNorms;

    /** Each entry's pieces in rising order, where the dictionary has its symbols. */
    private final int[] pieces;

    private final int[] postingStarts;
    private final int[] postings;

    Trigrams(Dictionary dictionary, Work work) {
        this(dictionary, LONGER_PARTS * dictionary.partSize(), work);
    }

    /** Builds it in parts of this many entries. */
    Trigrams(Dictionary dictionary, int size, Work work) {
        this.dictionary = dictionary;
        this.numbers = IntTable.ofLongs(0, work);
        this.pieces = work.ints(dictionary.totalLength());
        this.postings = work.ints(pieces.length);
        this.inverseNorms = work.doubles(dictionary.size());
        this.listed = (int) IntStream.range(0, dictionary.size())
                .filter(entry -> !dictionary.isMissing(entry))
                .count();
        try (Work.Scope scratch = work.scope()) {
            List<TrigramPart> parts = Parallel.map(
                    (dictionary.size() + size - 1) / size,
                    scratch,
                    (own, part) -> new TrigramPart(
                            dictionary, part * size, Math.min(dictionary.size(), (part + 1) * size), pieces, own));
            for (TrigramPart part : parts) {
                for (int id = 0; id < part.numbers.length; id++) {
                    part.numbers[id] = numbers.number(part.keys.get(id), work);
                    work.tick(8);
                }
            }
            this.weights = work.doubles(numbers.size());
            this.postingStarts = work.ints(numbers.size() + 1L);
            numberByRarity(parts, scratch);
            placePostings(parts, scratch);
            Parallel.run(parts.size(), scratch, own -> own, (own, part) -> {
                parts.get(part).invert(postings, own);
                fillNorms(parts.get(part), own);
            });
        }
    }

    /** The piece around this position, where a space stands beyond each end. */
    static long piece(int[] symbols, int at) {
        long before = at == 0 ? ' ' : symbols[at - 1];
        long after = at + 1 == symbols.length ? ' ' : symbols[at + 1];
        return (before << BITS_PER_SYMBOL | symbols[at]) << BITS_PER_SYMBOL | after;
    }

    private void numberByRarity(List<TrigramPart> parts, Work work) {
        long[] byHolders = work.longs(numbers.size());
        for (TrigramPart part : parts) {
            for (int id = 0; id < part.numbers.length; id++) {
                int piece = part.numbers[id];
                byHolders[piece] = LongList.pack(LongList.major(byHolders[piece]) + part.holders[id], piece);
                work.tick(3);
            }
        }
        LongList.sort(byHolders, 0, byHolders.length, work);
        int[] newNumbers = work.ints(numbers.size());
        for (int number = 0; number < byHolders.length; number++) {
            newNumbers[LongList.minor(byHolders[number])] = number;
            weights[number] = weightOfPieceIn(LongList.major(byHolders[number]));
            work.tick(30);
        }
        numbers.replaceValues(number -> newNumbers[number], work);
        for (TrigramPart part : parts) {
            Arrays.setAll(part.numbers, id -> newNumbers[part.numbers[id]]);
            work.tick(3L * part.numbers.length);
        }
    }

    /** A piece's postings go part by part. */
    private void placePostings(List<TrigramPart> parts, Work work) {
        for (TrigramPart part : parts) {
            for (int id = 0; id < part.numbers.length; id++) {
                part.firstPostings[id] = postingStarts[part.numbers[id] + 1];
                postingStarts[part.numbers[id] + 1] += part.counts[id];
                work.tick(3);
            }
        }
        for (int piece = 0; piece < weights.length; piece++) {
            postingStarts[piece + 1] += postingStarts[piece];
        }
        for (TrigramPart part : parts) {
            Arrays.setAll(part.firstPostings, id -> part.firstPostings[id] + postingStarts[part.numbers[id]]);
            work.tick(3L * part.numbers.length);
        }
    }

    private void fillNorms(TrigramPart part, Work work) {
        for (int entry = part.from; entry < part.to; entry++) {
            double squares = 0;
            for (int at = dictionary.start(entry), next; at < dictionary.start(entry + 1); at = next) {
                next = pastRepeats(entry, at);
                double weight = (next - at) * weights[pieces[at]];
                squares += weight * weight;
                work.tick(3);
            }
            inverseNorms[entry] = squares == 0 ? 0 : 1 / Math.sqrt(squares);
        }
    }

    private double weightOfPieceIn(int holders) {
        return 1 + Math.log((1.0 + listed) / (1.0 + holders));
    }

    Query query(int[] pattern, Work work) {
        long[] keys = work.longs(pattern.length);
        LongList strangers = new LongList(work);
        int known = 0;
        for (int at = 0; at < pattern.length; at++) {
            long piece = piece(pattern, at);
            int number = numbers.get(piece);
            if (number == IntTable.ABSENT) {
                strangers.add(piece);
            } else {
                keys[known++] = number;
            }
            work.tick(10);
        }
        LongList.sort(keys, 0, known, work);
        int[] distinct = work.ints(known);
        double[] factors = work.doubles(known);
        int size = 0;
        for (int at = 0; at < known; at++) {
            size += at == 0 || keys[at] != keys[at - 1] ? 1 : 0;
            distinct[size - 1] = (int) keys[at];
            factors[size - 1] += weights[(int) keys[at]];
        }
        double squares = squaredCounts(strangers) * weightOfPieceIn(0) * weightOfPieceIn(0);
        for (int i = 0; i < size; i++) {
            squares += factors[i] * factors[i];
        }
        double norm = Math.sqrt(squares);
        for (int i = 0; i < size; i++) {
            factors[i] *= weights[distinct[i]] / norm;
        }
        return new Query(distinct, factors, size);
    }

    private static double squaredCounts(LongList values) {
        values.sort();
        double sum = 0;
        for (int at = 0, earlier = 0; at < values.size(); at++) {
            earlier = at > 0 && values.get(at) == values.get(at - 1) ? earlier + 1 : 0;
            sum += 2.0 * earlier + 1;
        }
        return sum;
    }

    @Override
    public IntToDoubleFunction similarityTo(int[] pattern, Work work) {
        Query query = query(pattern, work);
        return entry -> {
            double dot = 0;
            int at = dictionary.start(entry);
            for (int i = 0; i < query.size() && at < dictionary.start(entry + 1); ) {
                if (query.pieces()[i] < pieces[at]) {
                    i++;
                } else {
                    dot += query.pieces()[i] == pieces[at++] ? query.factors()[i] : 0;
                }
            }
            work.tick(10 + 4L * (query.size() + dictionary.length(entry)));
            return dot * inverseNorms[entry];
        };
    }

    @Override
    public Dictionary dictionary() {
        return dictionary;
    }

    public int distinctPieces() {
        return weights.length;
    }

    /** An entry's pieces lie from its {@link Dictionary#start} to the next one's. */
    public int pieceAt(int place) {
        return pieces[place];
    }

    /** The place of the entry's next piece that differs from this one. */
    public int pastRepeats(int entry, int place) {
        int next = place + 1;
        while (next < dictionary.start(entry + 1) && pieces[next] == pieces[place]) {
            next++;
        }
        return next;
    }

    /** Of one occurrence. */
    public double weight(int piece) {
        return weights[piece];
    }

    /** It is 0 for an empty entry. */
    public double inverseNorm(int entry) {
        return inverseNorms[entry];
    }

    /** A piece's postings end where the next one's start. */
    int postingStart(int piece) {
        return postingStarts[piece];
    }

    int posting(int place) {
        return postings[place];
    }
}
