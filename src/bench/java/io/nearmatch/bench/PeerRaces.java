package io.nearmatch.bench;

import io.nearmatch.core.Router;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.cost.Metric;
import io.nearmatch.core.distance.PairMatcher;
import io.nearmatch.core.distance.StringPair;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import tools.jackson.databind.JsonNode;

/** Each job beside its peer, under one JVM. The answers are compared before anything is timed. */
final class PeerRaces {
    private static final int PATTERNS = 24;

    record Race(String job, String peer, double target, double peerNanos, double ourNanos) {
        double ratio() {
            return peerNanos / ourNanos;
        }
    }

    private final Jvm jvm;
    private final Pattern only;
    private final List<Race> races = new ArrayList<>();

    private interface Timing {
        /** The peer's nanoseconds, then ours. */
        double[] measure() throws IOException, InterruptedException;
    }

    PeerRaces(Jvm jvm, Pattern only) {
        this.jvm = jvm;
        this.only = only;
    }

    List<Race> run() throws IOException, InterruptedException {
        try (Service service = new Service(jvm)) {
            service.settle();
            overHttp(service);
        }
        inProcess();
        return races;
    }

    private void overHttp(Service service) throws IOException, InterruptedException {
        race("levenshtein search, E. coli, m = 23, k = 3, HTTP", "edlib", 20, () -> edlib(service, "genome", 23, 3));
        race("levenshtein search, Bible, m = 27, k = 3, HTTP", "edlib", 20, () -> edlib(service, "bible", 27, 3));
        race("levenshtein search, E. coli, m = 150, k = 15, HTTP", "edlib", 8, () -> edlib(service, "genome", 150, 15));
        race("hamming search, E. coli, m = 23, k = 3, HTTP", "Hyperscan", 30, () -> hyperscan(service));
        for (String metric : List.of("typo", "shape")) {
            race(metric + " search, Bible, m = 27, k = 2, HTTP", "our sellers", 8, () -> sellers(service, metric));
        }
        race("near-duplicates, Bible, Psalm 14, HTTP", "edlib, m = 300, k = 60", 0.5, () -> psalm(service));
        double[] lucene = new double[1];
        for (String metric : List.of("osa", "typo")) {
            race("lookup, " + metric + ", k = 2, top 5, HTTP batch", "Lucene", metric.equals("osa") ? 10 : 3, () -> {
                lucene[0] = lucene[0] > 0 ? lucene[0] : lucene(service);
                Map<String, ?> batch = Map.of(
                        "corpus",
                        "words",
                        "patterns",
                        Inputs.misspellings(LuceneLookup.WORDS),
                        "metric",
                        metric,
                        "maxDistance",
                        2,
                        "limit",
                        5);
                return new double[] {lucene[0], service.nanos("/v1/lookup/batch", List.of(batch)) / LuceneLookup.WORDS};
            });
        }
        race("small distance requests, 16 connections", "a do-nothing handler", 0.8, () -> smallRequests(service));
    }

    private void inProcess() throws IOException, InterruptedException {
        for (String name : List.of("genome", "bible")) {
            race(
                    "exact search, " + (name.equals("bible") ? "Bible, m = 27" : "E. coli, m = 23"),
                    "String.indexOf",
                    2,
                    () -> new double[] {
                        jvm.nanos(ExactSearch.class, "indexOf", "name", name),
                        jvm.nanos(ExactSearch.class, "ours", "name", name)
                    });
        }
        for (int[] boundAndTarget : new int[][] {{1, 3}, {2, 4}, {4, 5}, {8, 8}}) {
            int k = boundAndTarget[0];
            race("word pairs, k = " + k, "Commons Text", boundAndTarget[1], () -> {
                WordPairs.checkAnswers("levenshtein", k);
                return new double[] {
                    jvm.nanos(WordPairs.class, "commonsText", "k", k), jvm.nanos(WordPairs.class, "ours", "k", k)
                };
            });
        }
        race("word pairs, shape, k = 2", "our diagonal-skipping", 4, () -> {
            WordPairs.checkAnswers("shape", 2);
            return new double[] {
                jvm.nanos(WordPairs.class, "ours", "metric", "shape", "algorithm", "diagonal-skipping"),
                jvm.nanos(WordPairs.class, "ours", "metric", "shape")
            };
        });
        race("10,000 bases 5% apart, k = 1,000", "edlib", 1.5, this::longPairs);
        race("combing, 512 × 100,000", "our scalar combing", 20, () -> {
            new SemiLocalKernels().checkAnswers();
            return new double[] {
                jvm.nanos(SemiLocalKernels.class, "scalarCombing"), jvm.nanos(SemiLocalKernels.class, "combing")
            };
        });
        race(
                "semi-local, m = 100, 3 copies in 10,000", "our luciv", 1000, () -> new double[] {
                    jvm.nanos(SemiLocalKernels.class, "luciv"), jvm.nanos(SemiLocalKernels.class, "semiLocal")
                });
    }

    private void race(String job, String peer, double target, Timing timing) throws IOException, InterruptedException {
        if (only.matcher(job).find()) {
            double[] nanos = timing.measure();
            Race race = new Race(job, peer, target, nanos[0], nanos[1]);
            System.out.println(jvm.label() + ": " + job + ": " + Table.time(nanos[0]) + " against "
                    + Table.time(nanos[1]) + ", " + Table.times(race.ratio()));
            races.add(race);
        }
    }

    private static List<?> searches(String corpus, List<String> patterns, String metric, int k, String algorithm) {
        return patterns.stream()
                .map(pattern -> Map.of(
                        "corpus",
                        corpus,
                        "pattern",
                        pattern,
                        "metric",
                        metric,
                        "maxDistance",
                        k,
                        "algorithm",
                        algorithm))
                .toList();
    }

    private static double[] edlib(Service service, String corpus, int m, int k)
            throws IOException, InterruptedException {
        Programs.Peer edlib = RealInputs.checkAgainstEdlib(service, corpus, PATTERNS, m, k);
        return new double[] {
            edlib.nanos(),
            service.nanos("/v1/search", searches(corpus, edlib.patterns(), "levenshtein", k, Router.AUTO))
        };
    }

    private static double[] hyperscan(Service service) throws IOException, InterruptedException {
        List<String> patterns = Inputs.patterns(Inputs.text("genome"), PATTERNS, 23, 3, false);
        Programs.Peer hyperscan = new Programs.Peer("hyperscan", Service.corpusFile("genome"), patterns, 3);
        JsonNode ours = service.post(
                "/v1/search/batch",
                Map.of(
                        "corpus",
                        "genome",
                        "patterns",
                        patterns,
                        "metric",
                        "hamming",
                        "maxDistance",
                        3,
                        "report",
                        "all"));
        Checks.requireSame(
                "hamming search",
                ours.get("results")
                        .valueStream()
                        .map(result -> result.get("matches")
                                .valueStream()
                                .map(match -> match.get("end").asLong())
                                .toList())
                        .toList(),
                hyperscan.answers());
        return new double[] {
            hyperscan.nanos(), service.nanos("/v1/search", searches("genome", patterns, "hamming", 3, Router.AUTO))
        };
    }

    private static double[] sellers(Service service, String metric) throws IOException, InterruptedException {
        List<String> patterns = Inputs.patterns(Inputs.text("bible"), PATTERNS / 2, 27, 2, true);
        List<?> ours = searches("bible", patterns, metric, 2, Router.AUTO);
        List<?> theirs = searches("bible", patterns, metric, 2, "sellers");
        for (int i = 0; i < patterns.size(); i++) {
            Checks.requireSame(
                    metric + " search",
                    service.post("/v1/search", ours.get(i)).get("matches"),
                    service.post("/v1/search", theirs.get(i)).get("matches"));
        }
        return new double[] {service.nanos("/v1/search", theirs), service.nanos("/v1/search", ours)};
    }

    private static double[] psalm(Service service) throws IOException, InterruptedException {
        Map<String, ?> request = RealInputs.checkPsalm(service);
        List<String> psalm = List.of(Inputs.psalm(Inputs.text("bible")).replace('\n', ' '));
        return new double[] {
            new Programs.Peer("edlib-search", Service.corpusFile("bible"), psalm, 60).nanos(),
            service.nanos("/v1/near-duplicates", List.of(request))
        };
    }

    /** The two rank differently, so all words within two edits are compared. At two, Lucene fixes the first letter whatever it is told. */
    private double lucene(Service service) throws IOException, InterruptedException {
        LuceneLookup lucene = new LuceneLookup();
        for (String word : Inputs.misspellings(LuceneLookup.WORDS)) {
            JsonNode ours = service.post(
                    "/v1/lookup",
                    Map.of("corpus", "words", "pattern", word, "metric", "osa", "maxDistance", 2, "limit", 5000));
            Set<String> reachable = ours.get("matches")
                    .valueStream()
                    .filter(match -> match.get("distance").asInt() == 1
                            || match.get("text").asString().charAt(0) == word.charAt(0))
                    .map(match -> match.get("text").asString())
                    .collect(Collectors.toSet());
            Checks.requireSame("lookup", reachable, lucene.suggest(word, 5000));
        }
        return jvm.nanos(LuceneLookup.class, "topFive");
    }

    /** In turns, since the compiler is at work on the shared stack for a long time. */
    private static double[] smallRequests(Service service) throws IOException, InterruptedException {
        List<?> bodies = Inputs.wordPairs().subList(0, 1000).stream()
                .map(pair -> Map.of("text", pair.text(), "pattern", pair.pattern(), "maxDistance", 2))
                .toList();
        double[] nanos = new double[2];
        for (int round = -5; round < 3; round++) {
            double nothing = service.wrk("/v1/nothing", bodies, 16, 2).nanosPerRequest();
            double distance = service.wrk("/v1/distance", bodies, 16, 2).nanosPerRequest();
            nanos[0] += round < 0 ? 0 : nothing / 3;
            nanos[1] += round < 0 ? 0 : distance / 3;
        }
        return nanos;
    }

    private double[] longPairs() throws IOException, InterruptedException {
        List<StringPair> pairs = Inputs.longPairs();
        Path texts = Files.write(
                Programs.OUTPUT.resolve("texts.txt"),
                pairs.stream().map(StringPair::text).toList());
        Programs.Peer edlib = new Programs.Peer(
                "edlib-pair", texts, pairs.stream().map(StringPair::pattern).toList(), LongPairs.BOUND);
        PairMatcher matcher = Jobs.matcher(Router.AUTO, Metric.LEVENSHTEIN, LongPairs.BOUND, 1, Integer.MAX_VALUE);
        Checks.requireSame(
                "long pairs",
                pairs.stream()
                        .map(pair -> List.of(Jobs.distance(matcher, pair) / Costs.UNIT))
                        .toList(),
                edlib.answers());
        return new double[] {edlib.nanos(), jvm.nanos(LongPairs.class, "ours")};
    }
}
