package io.nearmatch.core.mentions;

import io.nearmatch.core.IntTable;
import io.nearmatch.core.LongList;
import io.nearmatch.core.Views;
import io.nearmatch.core.Work;
import io.nearmatch.core.list.Dictionary;
import io.nearmatch.core.list.Trie;
import io.nearmatch.core.text.Symbols;
import io.nearmatch.core.text.fold.Folding;
import java.util.Arrays;
import java.util.BitSet;

/** A trie of the different pieces of a list's entries, and for each a posting of every place that has it. Immutable. */
final class PieceIndex {
    /** One piece of the entries of one length: {@code [from, to)} is piece {@code number} of {@code count}. */
    record Cut(int rank, int length, int number, int count, int from, int to) {}

    private static final int BYTES_PER_CUT = 48;

    /** Its entries are the pieces. */
    final Trie trie;

    final ChildSets children;

    /** The nodes that lead to a piece whose first symbol doubles the one before it in some entry. */
    private final BitSet toDoubled;

    private final Cut[] cuts;
    private final int[] postingStarts;

    /** Each is an entry and a cut. */
    private final long[] postings;

    /** {@code pieces} goes by the rank of a length. An entry with none has the empty piece. */
    PieceIndex(Dictionary dictionary, int[] lengths, int[] pieces, Work work) {
        try (Work.Scope scratch = work.scope()) {
            int[] firstCuts = scratch.ints(dictionary.longest() + 1L);
            this.cuts = cuts(lengths, pieces, firstCuts, work);
            LongList distinct = new LongList(scratch);
            int[] numbers = number(dictionary, firstCuts, distinct, scratch);
            this.postingStarts = work.ints(distinct.size() + 2L);
            for (int piece : numbers) {
                postingStarts[piece + 2]++;
                work.tick(3);
            }
            for (int piece = 2; piece < postingStarts.length; piece++) {
                postingStarts[piece] += postingStarts[piece - 1];
            }
            this.postings = work.longs(numbers.length);
            scratch.reserve(distinct.size() / Byte.SIZE);
            BitSet doubled = new BitSet(distinct.size());
            for (int entry = 0, at = 0; entry < dictionary.size(); entry++) {
                int first = firstCuts[dictionary.length(entry)];
                for (int cut = first; cut < first + count(dictionary, entry, firstCuts); cut++) {
                    int from = cuts[cut].from();
                    if (from > 0 && dictionary.symbolAt(entry, from - 1) == dictionary.symbolAt(entry, from)) {
                        doubled.set(numbers[at]);
                    }
                    postings[postingStarts[numbers[at++] + 1]++] = LongList.pack(entry, cut);
                    work.tick(10);
                }
            }
            this.trie = new Trie(spelled(dictionary.symbols(), distinct, scratch), false, work);
            this.children = new ChildSets(trie, dictionary.symbols().distinct(work), work);
            this.toDoubled = nodesLeadingTo(doubled, trie, work);
        }
    }

    private static BitSet nodesLeadingTo(BitSet pieces, Trie trie, Work work) {
        work.reserve(trie.size() / Byte.SIZE);
        BitSet nodes = new BitSet(trie.size());
        for (int node = trie.size() - 1; node >= Trie.ROOT; node--) {
            boolean leads = trie.firstEntry(node) != Trie.NO_ENTRY && pieces.get(trie.firstEntry(node));
            for (int child = trie.firstChild(node); child < trie.childrenEnd(node) && !leads; child++) {
                leads = nodes.get(child);
            }
            if (leads) {
                nodes.set(node);
            }
            work.tick(10);
        }
        return nodes;
    }

    boolean leadsToDoubled(int node) {
        return toDoubled.get(node);
    }

    /**
     * Where a piece starts in its entry, or for the one after the last the entry's length. The last of three or more is the
     * longest, since nothing follows that could end a match by chance early.
     */
    static int start(int length, int number, int count) {
        int extra = count > 2 && length > 3 * count ? length / count / 3 : 0;
        return number == count ? length : (int) ((long) (length - extra) * number / count);
    }

    private static Cut[] cuts(int[] lengths, int[] pieces, int[] firstCuts, Work work) {
        int all = Arrays.stream(pieces).map(count -> Math.max(1, count)).sum();
        work.reserve((long) BYTES_PER_CUT * all);
        Cut[] cuts = new Cut[all];
        for (int rank = 0, at = 0; rank < lengths.length; rank++) {
            int length = lengths[rank];
            int count = Math.max(1, pieces[rank]);
            firstCuts[length] = at;
            for (int number = 0; number < count; number++) {
                int from = start(length, number, count);
                int to = Math.min(from + PiecePlan.LONGEST_PIECE, start(length, number + 1, count));
                cuts[at++] = new Cut(rank, length, number, count, from, pieces[rank] == 0 ? 0 : to);
                work.tick(20);
            }
        }
        return cuts;
    }

    private int count(Dictionary dictionary, int entry, int[] firstCuts) {
        return dictionary.length(entry) == 0 ? 0 : cuts[firstCuts[dictionary.length(entry)]].count();
    }

    /** Returns the number of each entry's pieces in turn, and lists the start and length of each different one. */
    private int[] number(Dictionary dictionary, int[] firstCuts, LongList distinct, Work work) {
        long all = 0;
        for (int entry = 0; entry < dictionary.size(); entry++) {
            all += count(dictionary, entry, firstCuts);
        }
        int[] numbers = work.ints(all);
        Symbols symbols = dictionary.symbols();
        try (Work.Scope scratch = work.scope()) {
            IntTable seen = IntTable.ofHashes(0, scratch);
            for (int entry = 0, at = 0; entry < dictionary.size(); entry++) {
                int first = firstCuts[dictionary.length(entry)];
                for (int cut = first; cut < first + count(dictionary, entry, firstCuts); cut++) {
                    int from = dictionary.start(entry) + cuts[cut].from();
                    int length = cuts[cut].to() - cuts[cut].from();
                    long hash = symbols.hash(from, from + length);
                    numbers[at] = seen.putIfAbsent(
                            hash,
                            piece -> LongList.minor(distinct.get(piece)) == length
                                    && symbols.repeats(LongList.major(distinct.get(piece)), from, length),
                            distinct.size(),
                            scratch);
                    if (numbers[at++] == distinct.size()) {
                        distinct.add(LongList.pack(from, length));
                    }
                    work.tick(80);
                }
            }
        }
        return numbers;
    }

    private static Dictionary spelled(Symbols symbols, LongList pieces, Work work) {
        return new Dictionary(
                Views.of(pieces.size(), piece -> {
                    int from = LongList.major(pieces.get(piece));
                    try (Work.Scope scratch = work.scope()) {
                        return symbols.substring(from, from + LongList.minor(pieces.get(piece)), scratch);
                    }
                }),
                Folding.NONE,
                work);
    }

    /** A piece's postings end where the next one's start. */
    int postingStart(int piece) {
        return postingStarts[piece];
    }

    int entry(int posting) {
        return LongList.major(postings[posting]);
    }

    Cut cut(int posting) {
        return cuts[LongList.minor(postings[posting])];
    }
}
