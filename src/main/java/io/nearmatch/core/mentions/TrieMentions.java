package io.nearmatch.core.mentions;

import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Bound;
import io.nearmatch.core.cost.CostModel;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.list.Dictionary;
import io.nearmatch.core.list.Trie;
import io.nearmatch.core.search.Haystack;
import io.nearmatch.core.search.SearchEngine;
import io.nearmatch.core.text.Symbols;
import io.nearmatch.core.text.WordCharacters;
import io.nearmatch.core.text.span.Boundary;
import io.nearmatch.core.text.span.SpanEdges;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * From every position where a span may start, follows the text through the dictionary's trie. A text repeats its words, so
 * most steps are ones that the {@link TrieAutomaton} has taken before.
 *
 * <p>Entries that are deeper than the trie, or that a rate allows two edits or more, are long enough to be rare, and would
 * only widen the walk for all. Those are searched for.
 */
public final class TrieMentions implements MentionEngine {
    private static final long WIDEST_WALK_BY_RATE = 2 * Costs.UNIT - 1;

    private final EntrySearch others;

    public TrieMentions(List<SearchEngine> searchEngines) {
        this.others = EntrySearch.with(searchEngines);
    }

    @Override
    public String name() {
        return "trie";
    }

    @Override
    public String description() {
        return "Follows the text through the list's trie from each start, and searches for long entries apart. Serves the"
                + " boundaries word and any, under metrics whose gaps do not depend on the entry's length.";
    }

    @Override
    public boolean supports(MentionJob job) {
        return job.boundary() != Boundary.LINE
                && hasFixedGaps(job.options().model())
                && walkBound(job) < Integer.MAX_VALUE;
    }

    private static boolean hasFixedGaps(CostModel model) {
        return model.forPattern(1).hasSameGaps(model.forPattern(Trie.DEEPEST));
    }

    private static long walkBound(MentionJob job) {
        Bound bound = job.options().bound();
        return Math.max(bound.forPattern(0), bound.forPattern(longestWalked(bound)));
    }

    private static int longestWalked(Bound bound) {
        int longest = Trie.DEEPEST - 1;
        while (longest > 0 && bound.forPattern(longest) > Math.max(WIDEST_WALK_BY_RATE, bound.forPattern(0))) {
            longest--;
        }
        return longest;
    }

    @Override
    public boolean mayGiveUp() {
        return true;
    }

    @Override
    public double estimate(MentionJob job) {
        Dictionary dictionary = job.dictionary();
        double starts = job.boundary() == Boundary.ANY ? MentionTimings.STARTS_PER_WORD : 1;
        double states =
                starts * Math.min(job.textLength(), MentionTimings.TRIE_STATES_PER_ROOT * Math.sqrt(job.textLength()));
        double breadth = Math.sqrt(Math.max(1, dictionary.size() / MentionTimings.TRIE_USUAL_ENTRIES));
        double nodes = breadth * Math.pow(MentionTimings.TRIE_GROWTH_PER_EDIT, job.edits(walkBound(job)));
        double perState = Math.min(dictionary.totalLength(), nodes);
        int apart = job.profile().longerThan(longestWalked(job.options().bound()));
        return (dictionary.hasForwardTrie() ? 0 : MentionTimings.TRIE_ENTRY_SYMBOL * dictionary.totalLength())
                + MentionTimings.TRIE_ENTRY * dictionary.size()
                + MentionTimings.TRIE_TEXT_SYMBOL * starts * job.textLength()
                + MentionTimings.TRIE_STATE * states * perState
                + EntrySearch.nanos(job, apart);
    }

    @Override
    public boolean find(MentionJob job, double patience, MentionBoard board, Work work) {
        Dictionary dictionary = job.dictionary();
        int longest = longestWalked(job.options().bound());
        if (dictionary.longest() > longest) {
            others.findAmong(entry -> dictionary.length(entry) > longest, job, board, work);
        }
        Trie trie = dictionary.forwardTrie(work);
        return new TextStretches(job, patience)
                .scan(
                        board,
                        work,
                        own -> new TrieScanner(job, new TrieAutomaton(job, trie, longest, walkBound(job), own), own));
    }

    private static final class TrieScanner implements TextStretches.StretchScanner {
        private final Haystack haystack;
        private final Symbols text;
        private final Dictionary dictionary;
        private final TrieAutomaton automaton;
        private final @Nullable SpanEdges words;
        private final Work work;
        private int recordStart;
        private int recordEnd;

        TrieScanner(MentionJob job, TrieAutomaton automaton, Work work) {
            this.haystack = job.text().haystack();
            this.text = haystack.symbols();
            this.dictionary = job.dictionary();
            this.automaton = automaton;
            this.words =
                    job.boundary() == Boundary.WORD ? new SpanEdges(job.text().folded(), Boundary.WORD, work) : null;
            this.work = work;
        }

        @Override
        public void scan(TextStretches.TextStretch stretch) {
            boolean allStartInWords = automaton.allStartInWords();
            for (int start = stretch.from;
                    start < stretch.to;
                    start = words == null ? start + 1 : words.nextEdge(start)) {
                if (words == null || words.mayStart(start, allStartInWords)) {
                    stretch.board.settleBefore(start);
                    long before = work.steps();
                    follow(start, stretch.board);
                    // Later stretches take more or less time by what their worker remembers, so only the first counts.
                    if (!stretch.spend(stretch.from == 0 ? work.steps() - before : 0, start)) {
                        return;
                    }
                }
                work.tick(5);
            }
        }

        private void follow(int start, MentionBoard board) {
            if (start >= recordEnd) {
                int record = haystack.recordAt(start);
                recordStart = haystack.recordStart(record);
                recordEnd = haystack.recordStart(record + 1);
            }
            int state = automaton.start(start > recordStart && text.at(start - 1) == text.at(start));
            for (int end = start + 1; end <= recordEnd && state != TrieAutomaton.DEAD; end++) {
                state = automaton.next(state, text.at(end - 1));
                if (automaton.hasHits(state) && (words == null || words.mayEnd(end, false))) {
                    addHits(state, start, end, board);
                }
                work.tick(8);
            }
        }

        private void addHits(int state, int start, int end, MentionBoard board) {
            for (int hit = automaton.hitsFrom(state); hit < automaton.hitsTo(state); hit++) {
                int entry = automaton.entry(hit);
                if (words == null || fits(entry, 0, start) && fits(entry, dictionary.length(entry) - 1, end - 1)) {
                    board.add(entry, start, end, automaton.distance(hit));
                }
                work.tick(10);
            }
        }

        /** Where an entry has a word's character at one of its ends, so has the span. */
        private boolean fits(int entry, int inEntry, int inText) {
            return WordCharacters.isInWord(text.at(inText))
                    || !WordCharacters.isInWord(dictionary.symbolAt(entry, inEntry));
        }
    }
}
