package io.nearmatch.core.search.gaps;

import io.nearmatch.core.LongList;
import io.nearmatch.core.Work;
import io.nearmatch.core.search.Anchors;
import io.nearmatch.core.search.Form;
import io.nearmatch.core.search.Haystack;
import io.nearmatch.core.search.Needle;
import io.nearmatch.core.search.Ranges;
import io.nearmatch.core.search.SearchEngine;
import io.nearmatch.core.search.SearchJob;
import io.nearmatch.core.search.rank.Edges;
import io.nearmatch.core.search.rank.Resolver;
import io.nearmatch.core.search.scan.Verifiers;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the ends of a pattern with gaps, a part at a time. An engine finds the {@link Anchors}, which mark out windows.
 * Each part's table then runs only where it is in a window, the part before can reach, and the part occurs by itself, so a
 * wide gap costs no more than one search for each part.
 */
public final class GapSearch {
    /** The request's engines. */
    public interface Engines {
        /** Searches for the first anchor, which a batch may have done already. */
        void searchLead(SearchEngine.Ends ends, Work work);

        SearchEngine engineFor(SearchJob job);

        SearchJob job(Needle needle);
    }

    private final Haystack haystack;
    private final Haystack stretches;
    private final Needle needle;
    private final Form form;
    private final Edges edges;
    private final Engines engines;
    private final Work work;
    private final List<Anchors.Anchor> anchors;
    private final List<PartEnds> stages = new ArrayList<>();

    /** Where the first anchor ends, if it has the whole bound. */
    private @Nullable LongList leadEnds;

    /** {@code stretches} is the same text, in the records or lines that no match may cross. */
    public GapSearch(Haystack haystack, Haystack stretches, Needle needle, Edges edges, Engines engines, Work work) {
        this.haystack = haystack;
        this.stretches = stretches;
        this.needle = needle;
        this.form = needle.form();
        this.edges = edges;
        this.engines = engines;
        this.work = work;
        this.anchors = Anchors.of(needle);
    }

    /** For the ends that {@link #search} reports. */
    public Resolver resolver() {
        return new GapStarts(stretches, needle, edges, stages, work);
    }

    public void search(SearchEngine.Ends ends) {
        LongList windows = windows();
        for (int part = 0; part < form.parts() && windows.size() > 0; part++) {
            PartEnds before = part == 0 ? null : stages.get(part - 1);
            PartEnds stage = new PartEnds(stretches, needle, part, edges, work);
            stages.add(stage);
            try (Work.Scope scratch = work.scope()) {
                Needle alone = needle.part(part, needle.bound());
                int longest = alone.longestMatch(needle.bound());
                LongList domain = before == null
                        ? Ranges.intersection(windows, windows, longest + 1, scratch)
                        : Ranges.intersection(windows, before.reach(longest, scratch), longest + 1, scratch);
                stage.fill(narrowed(domain, part, alone, longest, scratch), longest, before, ends, scratch);
            }
            if (stage.size() == 0) {
                return;
            }
        }
    }

    /** Every match lies inside one of them. */
    private LongList windows() {
        LongList windows = new LongList(work);
        long dropped = needle.bound() / needle.costs().cheapestDelete();
        for (int i = 0; i < anchors.size(); i++) {
            int part = anchors.get(i).part();
            Needle anchor = anchors.get(i).needle();
            if (anchor.matchesEverywhere(work)) {
                return Ranges.all(haystack.length(), work);
            }
            LongList found = new LongList(work);
            SearchEngine.Ends collector = (end, distance) -> found.addRange(end, end, 1);
            if (i == 0) {
                engines.searchLead(collector, work);
                leadEnds = anchors.size() == 1 ? found : null;
            } else {
                search(anchor, collector, work);
            }
            long before = needle.partEnd(part) + (long) part * form.mostGap() + dropped;
            long after = needle.length() - needle.partEnd(part) + (form.parts() - 1L - part) * form.mostGap() + dropped;
            for (int j = 0; j < found.size(); j++) {
                windows.add(LongList.pack((int) Math.max(1, LongList.major(found.get(j)) - before), (int)
                        Math.min(haystack.length(), LongList.minor(found.get(j)) + after)));
                work.tick(5);
            }
        }
        return Ranges.union(windows, 1, work);
    }

    private void search(Needle part, SearchEngine.Ends ends, Work scratch) {
        try (Work.Scope engineScratch = scratch.scope()) {
            engines.engineFor(engines.job(part)).search(haystack, part, ends, engineScratch);
        }
    }

    /** Keeps the ends at which the part occurs by itself, by a search of the domain or of the whole text. */
    private LongList narrowed(LongList domain, int part, Needle alone, int longest, Work scratch) {
        if (leadEnds != null && part == anchors.get(0).part()) {
            return Ranges.intersection(domain, leadEnds, longest + 1, scratch);
        }
        if (domain.size() == 0 || alone.matchesEverywhere(scratch)) {
            return domain;
        }
        LongList found = new LongList(scratch);
        SearchEngine.Ends collector = (end, distance) -> found.addRange(end, end, 1);
        SearchJob job = engines.job(alone);
        if (Ranges.positions(domain, longest) * Verifiers.nanosPerSymbol(alone)
                > engines.engineFor(job).estimate(job)) {
            search(alone, collector, scratch);
        } else if (alone.countsMismatches() || Verifiers.fitsBits(alone)) {
            Verifiers.verify(haystack, alone, domain, collector, scratch);
        } else {
            return domain;
        }
        return Ranges.intersection(domain, found, longest + 1, scratch);
    }
}
