package io.nearmatch.bench;

import io.nearmatch.core.distance.StringPair;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import tools.jackson.databind.JsonNode;

/** The distance route: long alignments, and short pairs alone and in a batch. */
final class PairRows {
    private static final int NO_BOUND = -1;

    private PairRows() {}

    static List<Row> all() {
        List<Row> rows = new ArrayList<>();
        for (int length : new int[] {10_000, 100_000}) {
            for (int percent : new int[] {1, 5}) {
                rows.add(new Row(
                        String.format(Locale.ROOT, "Alignment, %,d bases, %d%% apart", length, percent),
                        services -> alignments(services, length, percent)));
            }
        }
        rows.add(new Row("Distance, 10,000 bases, 5% apart, k = 1,000", PairRows::longDistances));
        rows.add(new Row("Distance, 100,000 word pairs in a batch, k = 2", PairRows::wordPairs));
        rows.add(new Row("Distance, one word pair, 16 connections", PairRows::smallRequests));
        return rows;
    }

    private static Workload singles(List<StringPair> pairs) {
        return new Workload(
                "/v1/distance",
                pairs.stream()
                        .map(pair -> Map.of("text", pair.text(), "pattern", pair.pattern()))
                        .toList());
    }

    static NativePeer peer(String name, String mode, int bound, List<StringPair> pairs) {
        String texts = pairs.stream().map(StringPair::text).collect(Collectors.joining("\n"));
        List<String> patterns = pairs.stream().map(StringPair::pattern).toList();
        return new NativePeer(name, mode, bound, List.of(new NativePeer.Share(texts, patterns)));
    }

    /** Cheapest alignments need not be the same, so ours must be valid and cost what the peers' do. */
    private static Race alignments(Services services, int length, int percent)
            throws IOException, InterruptedException {
        List<StringPair> pairs = Inputs.longPairs(length <= 10_000 ? 10 : 3, length, percent);
        Workload workload = singles(pairs).with("alignment", true);
        Requests ours = services.ours(workload);
        List<JsonNode> answers = ours.answers(pairs.size());
        List<List<Long>> costs = new ArrayList<>();
        for (int i = 0; i < pairs.size(); i++) {
            costs.add(List.of(checkedCost(answers.get(i), pairs.get(i))));
        }
        List<NativePeer> peers =
                List.of(peer("edlib", "edlib-path", NO_BOUND, pairs), peer("WFA2", "wfa2", NO_BOUND, pairs));
        for (NativePeer peer : peers) {
            Checks.requireSame("beside " + peer.name(), costs, peer.answers());
        }
        return new Race(ours, List.copyOf(peers), null);
    }

    private static long checkedCost(JsonNode answer, StringPair pair) {
        StringBuilder text = new StringBuilder();
        StringBuilder pattern = new StringBuilder();
        long edits = 0;
        for (JsonNode step : answer.get("alignment")) {
            String from = step.get("text").asString();
            String to = step.get("pattern").asString();
            text.append(from);
            pattern.append(to);
            edits += from.equals(to) ? 0 : Math.max(from.length(), to.length());
        }
        Checks.requireSame("the joined steps", new StringPair(text.toString(), pattern.toString()), pair);
        Checks.requireSame("the steps' cost", edits, answer.get("distance").asLong());
        return edits;
    }

    private static Race longDistances(Services services) throws IOException, InterruptedException {
        List<StringPair> pairs = LongPairs.pairs();
        return services.race(singles(pairs).with("maxDistance", LongPairs.BOUND), pairs.size());
    }

    private static Race wordPairs(Services services) throws IOException, InterruptedException {
        List<StringPair> pairs = new ArrayList<>(Inputs.wordPairs());
        List<Map<String, ?>> bodies = new ArrayList<>();
        for (int order = 0; order < 3; order++) {
            Collections.shuffle(pairs, new Random(order));
            bodies.add(Map.of("pairs", List.copyOf(pairs), "maxDistance", 2));
        }
        return services.race(new Workload("/v1/distance/batch", bodies), pairs.size());
    }

    /** One pair in ten is a word and a slip of it, so that there are matches to compare. */
    private static Race smallRequests(Services services) throws IOException, InterruptedException {
        List<StringPair> pairs = new ArrayList<>(Inputs.wordPairs().subList(0, 1000));
        Random random = new Random(1);
        for (int i = 0; i < pairs.size(); i += 10) {
            String word = pairs.get(i).text();
            pairs.set(i, new StringPair(word, Inputs.mutated(word, 1, true, random)));
        }
        Workload workload = singles(pairs).with("maxDistance", 2);
        Checks.requireSameAnswers(services.ours(workload), services.release(workload), 100);
        return new Race(
                new Throughput("Nearmatch", services.current(), workload),
                List.of(new Throughput(
                        "a do-nothing handler", services.current(), new Workload("/v1/nothing", workload.bodies()))),
                new Throughput("the release", services.released(), workload));
    }
}
