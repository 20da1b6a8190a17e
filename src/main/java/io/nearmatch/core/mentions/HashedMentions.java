package io.nearmatch.core.mentions;

import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Bound;
import io.nearmatch.core.list.Dictionary;
import io.nearmatch.core.search.Haystack;
import io.nearmatch.core.search.Report;
import io.nearmatch.core.text.Symbols;
import io.nearmatch.core.text.span.Boundary;
import io.nearmatch.core.text.span.SpanEdges;
import java.util.List;

/**
 * Finds exact mentions of whole words by Karp and Rabin's fingerprints. From each edge of a word, a span grows edge by edge
 * while its hash may be that of some entry's prefix, and is compared with the entries that have its hash. Edges and hashes
 * are made for a block of text in loops without branches, so a word costs about as much as one step in a trie.
 */
public final class HashedMentions implements MentionEngine {
    private static final int BLOCK = 2048;

    @Override
    public String name() {
        return "rabin-karp";
    }

    @Override
    public String description() {
        return "Looks up each word of the text, and each run of words that may begin an entry, by its hash. Serves the"
                + " boundary word, under a bound that allows no edit.";
    }

    @Override
    public boolean supports(MentionJob job) {
        int longest = Math.max(1, job.dictionary().longest());
        Bound bound = job.options().bound();
        long widest = Math.max(bound.forPattern(0), bound.forPattern(longest));
        return job.boundary() == Boundary.WORD
                && widest < job.options().model().forPattern(1).cheapestEdit()
                && widest < job.options().model().forPattern(longest).cheapestEdit();
    }

    @Override
    public boolean mayGiveUp() {
        return true;
    }

    @Override
    public double estimate(MentionJob job) {
        return job.indexing(MentionTimings.HASH_ENTRY_SYMBOL) + MentionTimings.HASH_TEXT_SYMBOL * job.textLength();
    }

    @Override
    public boolean find(MentionJob job, double patience, MentionBoard board, Work work) {
        // Where matches may not overlap, an entry always loses to its first copy.
        boolean withCopies = job.options().report() != Report.DISJOINT;
        PrefixHashes entries = job.indexes()
                .get(
                        List.of(PrefixHashes.class, withCopies),
                        PrefixHashes.class,
                        own -> new PrefixHashes(job.dictionary(), withCopies, own));
        return new TextStretches(job, patience).scan(board, work, own -> new HashScanner(job, entries, own));
    }

    private static final class HashScanner implements TextStretches.StretchScanner {
        private final Haystack haystack;
        private final Symbols text;
        private final Dictionary dictionary;
        private final PrefixHashes entries;
        private final SpanEdges words;
        private final Work work;
        private final int longest;
        private final int block;

        /** The base's powers, and the hashes of the block's prefixes, by length. */
        private final long[] powers;

        private final long[] hashes;
        private final int[] edges;

        /** Since it was last reported. Only looking counts: ranking what is found costs any engine the same. */
        private long spent;

        HashScanner(MentionJob job, PrefixHashes entries, Work work) {
            this.haystack = job.text().haystack();
            this.text = haystack.symbols();
            this.dictionary = job.dictionary();
            this.entries = entries;
            this.words = new SpanEdges(job.text().folded(), Boundary.WORD, work);
            this.work = work;
            this.longest = Math.min(dictionary.longest(), text.length());
            this.block = Math.max(BLOCK, longest);
            this.hashes = work.longs(Math.min((long) block + longest, text.length()) + 1);
            this.edges = work.ints(hashes.length);
            this.powers = work.longs(longest + 1L);
            powers[0] = 1;
            for (int length = 1; length <= longest; length++) {
                powers[length] = powers[length - 1] * PrefixHashes.BASE;
            }
        }

        @Override
        public void scan(TextStretches.TextStretch stretch) {
            for (int from = stretch.from, to; from < stretch.to; from = to) {
                to = from + Math.min(block, stretch.to - from);
                if (!scanBlock(from, to, stretch)) {
                    return;
                }
            }
        }

        /** Adds the mentions that start in the block, and returns false if patience ran out. */
        private boolean scanBlock(int from, int to, TextStretches.TextStretch stretch) {
            int reach = to + Math.min(longest, text.length() - to);
            long hash = 0;
            for (int at = from; at < reach; at++) {
                hash = PrefixHashes.extended(hash, text.at(at));
                hashes[at - from + 1] = hash;
            }
            int count = words.listEdges(from, reach, edges);
            work.tick(6L * (reach - from));
            for (int first = 0; edges[first] < to; first++) {
                grow(from, first, count, stretch.board);
                if (spent > BLOCK || edges[first + 1] >= to) {
                    long nanos = spent;
                    spent = 0;
                    if (!stretch.spend(nanos, edges[first])) {
                        return false;
                    }
                }
            }
            return true;
        }

        private void grow(int blockStart, int first, int count, MentionBoard board) {
            int start = edges[first];
            for (int last = first + 1; last < count && edges[last] - start <= longest; last++) {
                int end = edges[last];
                long hash = hashes[end - blockStart] - hashes[start - blockStart] * powers[end - start];
                if (!entries.mayBePrefix(hash)) {
                    return;
                }
                for (int entry = entries.firstEntry(hash);
                        entry != PrefixHashes.NO_ENTRY;
                        entry = entries.nextEntry(entry)) {
                    if (isAt(entry, start, end)) {
                        board.settleBefore(start);
                        board.add(entry, start, end, 0);
                    }
                }
                spend(8);
            }
        }

        private boolean isAt(int entry, int start, int end) {
            int equal = 0;
            if (dictionary.length(entry) == end - start) {
                while (start + equal < end && dictionary.symbolAt(entry, equal) == text.at(start + equal)) {
                    equal++;
                }
            }
            spend(4L + equal);
            return start + equal == end
                    && words.mayStart(start, false)
                    && words.mayEnd(end, false)
                    && end <= haystack.recordStart(haystack.recordAt(start) + 1);
        }

        private void spend(long nanos) {
            spent += nanos;
            work.tick(nanos);
        }
    }
}
