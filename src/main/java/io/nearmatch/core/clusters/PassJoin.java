package io.nearmatch.core.clusters;

import io.nearmatch.core.Work;
import io.nearmatch.core.clusters.DistinctEntries.Run;
import io.nearmatch.core.list.Dictionary;
import io.nearmatch.core.lookup.score.Bags;
import java.util.ArrayList;
import java.util.List;

/**
 * Li, Deng, Wang and Feng's Pass-Join. Of k + 1 pieces of an entry, k edits leave one whole: piece i, with i edits before
 * it and at most k − i after, which limits how far it has moved. Only entries that share such a piece are measured.
 *
 * <p>Under weights, k is as many of the cheapest edit as the bound pays for. A swap across a cut counts against the later
 * piece, so the earlier one is also sought with its last symbol swapped.
 */
public final class PassJoin implements ClusterEngine {
    private static final double NANOS_PER_PROBE = 20;
    private static final double NANOS_PER_CANDIDATE = 5;

    /** The chance that the next symbols of two entries agree, where the last ones did; about so in names and words. */
    private static final double AGREEMENT = 0.12;

    /** The share of an entry's symbols that an unrelated one usually lacks, so that bags stop telling them apart. */
    private static final double USUALLY_UNSHARED = 0.35;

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
        int length = Math.max(1, job.meanLength());
        Leeway leeway = Leeway.between(job, length, length);
        double lengths = Math.min(1, (leeway.gaps() + 1) / (1 + 2 * job.distinct.dictionary.lengthSpread()));
        double candidates = Math.min(1, leeway.probes() * Math.pow(AGREEMENT, length / (leeway.edits() + 1.0)));
        double measured = Math.min(1, Math.pow(leeway.unshared() / (USUALLY_UNSHARED * length), 6));
        double perCandidate = NANOS_PER_CANDIDATE + measured * EditLinks.nanos(job.model(), length, leeway.edits());
        double probes = Math.min(leeway.gaps() + 1, job.distinct.runs.size()) * leeway.probes() / 2;
        return job.distinct.size() * Math.min(probes, job.distinct.size()) * NANOS_PER_PROBE
                + job.pairs() * lengths * candidates * perCandidate;
    }

    @Override
    public void link(ClusterJob job, Forest forest, Work work) {
        Bags bags = new Bags(job.distinct.dictionary, work);
        EditLinks links = new EditLinks(job, work);
        for (int run = 0; run < job.distinct.runs.size() && !forest.isOneTree(); run++) {
            try (Work.Scope scratch = work.scope()) {
                new Pass(job, run, bags, links, forest, scratch).run();
            }
        }
    }

    /** Entries of one length, and whether they are sought by pieces or compared with all of the longer ones. */
    private record Partner(Run run, Leeway leeway, boolean byPieces) {}

    /** Links the entries of one length with each other and with shorter ones. */
    private static final class Pass {
        private final Dictionary dictionary;
        private final Run own;
        private final boolean swaps;
        private final Bags bags;
        private final EditLinks links;
        private final Forest forest;
        private final Work work;

        /** From this length down. */
        private final List<Partner> partners = new ArrayList<>();

        private final Pieces pieces;

        /** Each entry's keys in turn: one for each piece, and then the key of the list that has all the entries. */
        private final int[] keys;

        private final Buckets buckets;

        /** For each entry of this length, one more than the place that it was last measured against. */
        private final int[] measuredWith;

        Pass(ClusterJob job, int run, Bags bags, EditLinks links, Forest forest, Work work) {
            this.dictionary = job.distinct.dictionary;
            this.own = job.distinct.runs.get(run);
            this.swaps = job.model().hasSwaps();
            this.bags = bags;
            this.links = links;
            this.forest = forest;
            this.work = work;
            this.pieces = new Pieces(dictionary, own, choosePartners(job, run), work);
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
                    double comparing = own.size() * EditLinks.nanos(job.model(), own.length(), leeway.edits());
                    boolean byPieces = leeway.edits() < own.length() && NANOS_PER_PROBE * leeway.probes() < comparing;
                    partners.add(new Partner(other, leeway, byPieces));
                    count = byPieces ? Math.max(count, leeway.edits() + 1) : count;
                }
            }
            return count;
        }

        void run() {
            for (Partner partner : partners) {
                for (int place = partner.run().from(); place < partner.run().to(); place++) {
                    if (partner.byPieces()) {
                        probe(place, partner.leeway());
                    } else {
                        visit(pieces.keys(), place, partner.leeway());
                    }
                    if (place >= own.from()) {
                        index(place);
                    }
                }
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
            if (buckets.isLong(key)) {
                join(place, buckets.last(key));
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
            if (forest.areJoined(place, other)) {
                return true;
            }
            if (measuredWith[other - own.from()] == place + 1) {
                return false;
            }
            measuredWith[other - own.from()] = place + 1;
            boolean linked = links.areLinked(place, other);
            if (linked) {
                forest.join(place, other);
            }
            return linked;
        }
    }
}
