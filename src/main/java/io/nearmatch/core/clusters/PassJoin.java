package io.nearmatch.core.clusters;

import io.nearmatch.core.Parallel;
import io.nearmatch.core.Work;
import io.nearmatch.core.clusters.DistinctEntries.Run;
import io.nearmatch.core.list.Dictionary;
import io.nearmatch.core.lookup.score.Bags;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Li, Deng, Wang and Feng's Pass-Join. Of k + 1 pieces of an entry, k edits leave one whole: piece i, with i edits before
 * it and at most k − i after, which limits how far it has moved. Only entries that share such a piece are measured.
 *
 * <p>Under weights, k is as many of the cheapest edit as the bound pays for. A swap across a cut counts against the later
 * piece, so the earlier one is also sought with its last symbol swapped.
 */
public final class PassJoin implements ClusterEngine {
    /** A length with more than one in so many of the entries is shared out, though each worker then indexes it. */
    private static final int LARGE_RUN = 6;

    private static final int SLICES_OF_A_LARGE_RUN = 64;

    @Override
    public String name() {
        return "pass-join";
    }

    @Override
    public String description() {
        return "Cuts entries into more pieces than the bound allows edits, and measures only those that share one."
                + " Serves every edit metric.";
    }

    @Override
    public boolean supports(ClusterJob job) {
        return job.countsEdits();
    }

    @Override
    public double estimate(ClusterJob job) {
        double agreement = Math.min(1, job.agreement(0) + ClusterTimings.EXTRA_AGREEMENT);
        return job.sumOverEntries((length, partners) -> {
            Leeway leeway = Leeway.between(job, length, length);
            double candidates = Math.min(1, leeway.probes() * Math.pow(agreement, length / (leeway.edits() + 1.0)));
            double shown = Math.min(ClusterTimings.MOST_SHOWN_UNSHARED, ClusterTimings.USUALLY_UNSHARED * (length + 1));
            double unshared = leeway.unshared() / shown;
            double measuring =
                    Math.min(1, Math.pow(unshared, 6)) * ClusterTimings.pair(job.model(), length, leeway.edits());
            double probes = Math.min(leeway.gaps() + 1, job.distinct.runs.size()) * leeway.probes() / 2;
            return Math.min(probes, job.distinct.size()) * ClusterTimings.PROBE
                    + partners * candidates * (ClusterTimings.CANDIDATE + measuring);
        });
    }

    @Override
    public void link(ClusterJob job, Forest forest, Work work) {
        Bags bags = new Bags(job.distinct.dictionary, work);
        List<RunSlice> parts = new ArrayList<>();
        for (int run = 0; run < job.distinct.runs.size(); run++) {
            int slices =
                    job.distinct.runs.get(run).size() > job.distinct.size() / LARGE_RUN ? SLICES_OF_A_LARGE_RUN : 1;
            for (int slice = 0; slice < slices; slice++) {
                parts.add(new RunSlice(run, slice, slices));
            }
        }
        Parallel.run(
                        parts.size(),
                        work,
                        own -> new PassLinker(job, bags, forest, own),
                        (passes, part) -> passes.run(parts.get(part)))
                .forEach(PassLinker::endPass);
    }

    /** One of the equal slices of the entries that are sought among those of one length. */
    private record RunSlice(int run, int slice, int slices) {}

    /** One worker's passes. It keeps the latest for the next slice. */
    private static final class PassLinker {
        private final ClusterJob job;
        private final Bags bags;
        private final EditLinks links;
        private final Forest forest;
        private final Work work;
        private Work.Scope memory;
        private @Nullable LengthPass latest;

        PassLinker(ClusterJob job, Bags bags, Forest forest, Work work) {
            this.job = job;
            this.bags = bags;
            this.links = new EditLinks(job, work);
            this.forest = forest;
            this.work = work;
            this.memory = work.scope();
        }

        void run(RunSlice part) {
            if (forest.isOneTree()) {
                return;
            }
            if (latest == null || !latest.own.equals(job.distinct.runs.get(part.run()))) {
                endPass();
                memory = work.scope();
                latest = new LengthPass(job, part.run(), bags, links, forest, memory);
            }
            latest.run(part);
        }

        void endPass() {
            latest = null;
            memory.close();
        }
    }

    /** Entries of one length, and whether they are sought by pieces or compared with all of the longer ones. */
    private record Partner(Run run, Leeway leeway, boolean byPieces) {}

    /** Links the entries of one length with each other and with shorter ones. */
    private static final class LengthPass {
        private final Dictionary dictionary;
        private final Run own;
        private final boolean swaps;
        private final Bags bags;
        private final EditLinks links;
        private final Forest forest;
        private final Work work;

        /** From this length down. */
        private final List<Partner> partners = new ArrayList<>();

        private final PieceKeys pieces;

        /** Each entry's keys in turn: one for each piece, and then the key of the list that has all the entries. */
        private final int[] keys;

        private final Buckets buckets;

        /** For each entry of this length, one more than the place that it was last measured against. */
        private final int[] measuredWith;

        /** How many entries of this length are in the buckets. */
        private int indexed;

        LengthPass(ClusterJob job, int run, Bags bags, EditLinks links, Forest forest, Work work) {
            this.dictionary = job.distinct.dictionary;
            this.own = job.distinct.runs.get(run);
            this.swaps = job.model().hasSwaps();
            this.bags = bags;
            this.links = links;
            this.forest = forest;
            this.work = work;
            this.pieces = new PieceKeys(dictionary, own, choosePartners(job, run), work);
            this.keys = work.ints(own.size() * (pieces.count() + 1L));
            for (int place = own.from(), at = 0; place < own.to(); place++) {
                pieces.read(place, work);
                for (int piece = 0; piece < pieces.count(); piece++) {
                    keys[at++] = pieces.key(piece, 0);
                }
                keys[at++] = pieces.keys();
            }
            this.buckets = new Buckets(pieces.keys() + 1, keys, forest, work);
            this.measuredWith = work.ints(own.size());
        }

        /** Returns how many pieces they need. */
        private int choosePartners(ClusterJob job, int run) {
            int count = 0;
            for (int shorter = run; shorter >= 0; shorter--) {
                Run other = job.distinct.runs.get(shorter);
                Leeway leeway = Leeway.between(job, other.length(), own.length());
                work.tick(200);
                if (leeway.allowsALink()) {
                    double comparing = own.size() * ClusterTimings.pair(job.model(), own.length(), leeway.edits());
                    boolean byPieces =
                            leeway.edits() < own.length() && ClusterTimings.PROBE * leeway.probes() < comparing;
                    partners.add(new Partner(other, leeway, byPieces));
                    count = byPieces ? Math.max(count, leeway.edits() + 1) : count;
                }
            }
            return count;
        }

        void run(RunSlice part) {
            long all =
                    partners.stream().mapToLong(partner -> partner.run().size()).sum();
            int first = (int) (all * part.slice() / part.slices());
            int end = (int) (all * (part.slice() + 1) / part.slices());
            for (Partner partner : partners) {
                Run run = partner.run();
                for (int place = run.from() + Math.max(0, first);
                        place < run.from() + Math.min(run.size(), end);
                        place++) {
                    while (indexed < (place < own.from() ? own.size() : place - own.from())) {
                        index(own.from() + indexed++);
                    }
                    if (partner.byPieces()) {
                        probe(place, partner.leeway());
                    } else {
                        visit(pieces.keys(), place, partner.leeway());
                    }
                }
                first -= run.size();
                end -= run.size();
            }
        }

        private void index(int place) {
            int width = pieces.count() + 1;
            for (int at = (place - own.from()) * width, end = at + width; at < end; at++) {
                buckets.add(keys[at], place);
            }
            work.tick(10L * width);
        }

        private void probe(int place, Leeway leeway) {
            int length = dictionary.length(place);
            int surplus = own.length() - length;
            int stray = (leeway.gaps() - surplus) / 2;
            pieces.read(place, work);
            for (int piece = 0; piece <= leeway.edits(); piece++) {
                int later = leeway.edits() - piece;
                int lowest = Math.max(-piece, -surplus - Math.min(later, stray));
                int highest = Math.min(Math.min(piece, stray), Math.min(later - surplus, length - pieces.end(piece)));
                for (int shift = Math.max(lowest, -pieces.start(piece)); shift <= highest; shift++) {
                    visit(pieces.key(piece, shift), place, leeway);
                    if (swaps && later > 0 && pieces.end(piece) + shift < length) {
                        visit(pieces.swappedKey(piece, shift), place, leeway);
                    }
                }
            }
        }

        private void visit(int key, int place, Leeway leeway) {
            int length = dictionary.length(place);
            int needed = length - leeway.unshared();
            long low = bags.low(place);
            long high = bags.high(place);
            if (buckets.isLong(key, buckets.to(key))) {
                join(place, buckets.entry(buckets.to(key) - 1));
            }
            int visited = 0;
            for (int slot = buckets.from(key), to = buckets.to(key); slot < to; visited++) {
                int other = buckets.entry(slot);
                boolean joined =
                        bags.mostShared(other, own.length(), low, high, length) >= needed && join(place, other);
                slot = joined ? buckets.pastCluster(slot, to) : slot + 1;
            }
            work.tick(20 + 5L * visited);
        }

        /** Returns whether the two are now in one cluster. */
        private boolean join(int place, int other) {
            if (measuredWith[other - own.from()] == place + 1) {
                return forest.areJoined(place, other);
            }
            measuredWith[other - own.from()] = place + 1;
            return links.join(place, other, forest);
        }
    }
}
