package io.nearmatch.core.lookup.words;

import io.nearmatch.core.IntTable;
import io.nearmatch.core.LongList;
import io.nearmatch.core.Work;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One pattern's words, linked to those of a vocabulary that are worth something to them. It scores any entry. */
public final class WordQuery {
    private static final int BYTES_PER_TERM = 200;
    private static final int BYTES_PER_LINK = 48;

    /** A distinct word of the pattern. */
    public static final class Term {
        private final List<Link> links = new ArrayList<>();
        private double share;

        // Its best worth in the entry that was last scored with it.
        private long scoring;
        private double best;

        /** Its copies' share of the pattern's letters. */
        public double share() {
            return share;
        }

        /** The caller may reorder them. */
        public List<Link> links() {
            return links;
        }
    }

    /** A word of the vocabulary, and what it and a term are worth to each other. */
    public static final class Link {
        public final int word;
        public final double worth;
        private final Term term;

        /** The same word's link to another term. */
        private final @Nullable Link next;

        private Link(int word, double worth, Term term, @Nullable Link next) {
            this.word = word;
            this.worth = worth;
            this.term = term;
            this.next = next;
        }
    }

    private final Vocabulary vocabulary;
    private final Work work;
    private final Map<String, Term> terms = new LinkedHashMap<>();
    private final List<Link> links = new ArrayList<>();

    /** A bit for each word that has links, and the place of its latest. */
    private final long[] linked;

    private final IntTable latestLinks;
    private long scorings;

    public WordQuery(NearWords nearWords, int[] pattern, Work work) {
        this.vocabulary = nearWords.vocabulary;
        this.work = work;
        this.linked = work.longs(vocabulary.size() / Long.SIZE + 1);
        this.latestLinks = IntTable.ofLongs(Long.SIZE, work);
        List<int[]> words = WordCover.words(pattern, work);
        double letters = words.stream().mapToInt(word -> word.length).sum();
        for (int[] word : words) {
            Term term = terms.computeIfAbsent(
                    new String(word, 0, word.length),
                    spelling -> link(word.length, nearWords.of(spelling, word, work)));
            term.share += word.length / letters;
            work.tick(50L + word.length);
        }
    }

    private Term link(int length, long[] near) {
        work.reserve(BYTES_PER_TERM + 2L * length + (long) BYTES_PER_LINK * near.length);
        Term term = new Term();
        for (long packed : near) {
            int word = LongList.minor(packed);
            double worth = WordCover.worth(LongList.major(packed), length, vocabulary.length(word));
            Link link = new Link(word, worth, term, latestLink(word));
            linked[word / Long.SIZE] |= 1L << word;
            latestLinks.put(word, links.size(), work);
            links.add(link);
            term.links.add(link);
            work.tick(40);
        }
        return term;
    }

    private @Nullable Link latestLink(int word) {
        return (linked[word / Long.SIZE] >>> word & 1) == 0 ? null : links.get(latestLinks.get(word));
    }

    public List<Term> terms() {
        return new ArrayList<>(terms.values());
    }

    /** Not yet rounded. */
    public double similarity(int entry) {
        scorings++;
        double patternsCover = 0;
        double covered = 0;
        for (int place = vocabulary.start(entry); place < vocabulary.start(entry + 1); place++) {
            int word = vocabulary.wordAt(place);
            double best = 0;
            for (Link link = latestLink(word); link != null; link = link.next) {
                Term term = link.term;
                double before = term.scoring == scorings ? term.best : 0;
                term.scoring = scorings;
                term.best = link.worth > before ? link.worth : before;
                patternsCover += (term.best - before) * term.share;
                best = link.worth > best ? link.worth : best;
                work.tick(10);
            }
            covered += best == 0 ? 0 : best * vocabulary.length(word);
        }
        work.tick(10 + 3L * (vocabulary.start(entry + 1) - vocabulary.start(entry)));
        return covered == 0 ? 0 : WordCover.score(patternsCover, covered / vocabulary.letters(entry));
    }
}
