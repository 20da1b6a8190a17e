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
    // From 10,000 words in 100 kB of the Bible, within 0 to 2 edits.
    private static final double NANOS_TO_INDEX_A_SYMBOL = 60;
    private static final double NANOS_PER_ENTRY = 3;
    private static final double NANOS_PER_SYMBOL = 20;
    private static final double STATES_PER_ROOT_SYMBOL = 20;
    private static final double NANOS_PER_STATE = 60;
    private static final double GROWTH_PER_EDIT = 15;
    private static final double STARTS_PER_WORD = 5;

    /** Steps are dearest at first, so this share of the runner-up's time is allowed before any progress counts. */
    private static final double HEAD_START = 0.3;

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
        double starts = job.boundary() == Boundary.ANY ? STARTS_PER_WORD : 1;
        double states = starts * Math.min(job.textLength(), STATES_PER_ROOT_SYMBOL * Math.sqrt(job.textLength()));
        double perState = Math.min(dictionary.totalLength(), Math.pow(GROWTH_PER_EDIT, job.usualEdits()));
        return (dictionary.hasForwardTrie() ? 0 : NANOS_TO_INDEX_A_SYMBOL * dictionary.totalLength())
                + NANOS_PER_ENTRY * dictionary.size()
                + NANOS_PER_SYMBOL * starts * job.textLength()
                + NANOS_PER_STATE * states * perState;
    }

    @Override
    public int find(MentionJob job, int from, double patience, MentionBoard board, Work work) {
        Dictionary dictionary = job.dictionary();
        int longest = longestWalked(job.options().bound());
        others.findAmong(entry -> dictionary.length(entry) > longest, job, from, board, work);
        try (Work.Scope scratch = work.scope()) {
            TrieAutomaton automaton = new TrieAutomaton(
                    dictionary,
                    job.options().model().forPattern(1),
                    job.options().bound(),
                    longest,
                    walkBound(job),
                    scratch);
            return new Walk(job, automaton, board, scratch).from(from, patience);
        }
    }

    private static final class Walk {
        private final Haystack haystack;
        private final Symbols text;
        private final Dictionary dictionary;
        private final TrieAutomaton automaton;
        private final @Nullable SpanEdges words;
        private final MentionBoard board;
        private final Work work;
        private int recordStart;
        private int recordEnd;

        Walk(MentionJob job, TrieAutomaton automaton, MentionBoard board, Work work) {
            this.haystack = job.text().haystack();
            this.text = haystack.symbols();
            this.dictionary = job.dictionary();
            this.automaton = automaton;
            this.words =
                    job.boundary() == Boundary.WORD ? new SpanEdges(job.text().folded(), Boundary.WORD, work) : null;
            this.board = board;
            this.work = work;
        }

        int from(int first, double patience) {
            long firstStep = work.steps();
            boolean allStartInWords = automaton.allStartInWords();
            for (int start = first; start < text.length(); start = words == null ? start + 1 : words.nextEdge(start)) {
                if (words == null || words.mayStart(start, allStartInWords)) {
                    board.settleBefore(start);
                    if (work.steps() - firstStep > patience * (HEAD_START + (1 - HEAD_START) * start / text.length())) {
                        return start;
                    }
                    follow(start);
                }
                work.tick(5);
            }
            return text.length();
        }

        private void follow(int start) {
            if (start >= recordEnd) {
                int record = haystack.recordAt(start);
                recordStart = haystack.recordStart(record);
                recordEnd = haystack.recordStart(record + 1);
            }
            int state = automaton.start(start > recordStart && text.at(start - 1) == text.at(start));
            for (int end = start + 1; end <= recordEnd && state != TrieAutomaton.DEAD; end++) {
                state = automaton.next(state, text.at(end - 1));
                if (automaton.hasHits(state) && (words == null || words.mayEnd(end, false))) {
                    addHits(state, start, end);
                }
                work.tick(8);
            }
        }

        private void addHits(int state, int start, int end) {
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
