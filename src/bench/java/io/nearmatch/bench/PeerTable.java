package io.nearmatch.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jfree.data.category.DefaultCategoryDataset;

/** The main table of docs/performance.md, and a plot of it. Each JVM after the first adds a column of ratios. */
final class PeerTable {
    private static final String FAILED = "failed";

    private PeerTable() {}

    /** Results are by the JVM's label, and then by job. */
    static void write(Map<String, Map<String, Optional<Race.Result>>> results) throws IOException {
        List<String> headings = new ArrayList<>(List.of("Job", "Time", "Peer", "Peer / ours", "Release / ours"));
        results.keySet().stream().skip(1).forEach(headings::add);
        Table table = new Table("peers", headings);
        for (Map.Entry<String, Optional<Race.Result>> first :
                results.values().iterator().next().entrySet()) {
            List<String> line = new ArrayList<>(List.of(first.getKey()));
            line.addAll(first.getValue().map(PeerTable::cells).orElse(List.of(FAILED, "", "", "")));
            results.values().stream()
                    .skip(1)
                    .map(other -> other.getOrDefault(first.getKey(), Optional.empty()))
                    .forEach(other -> line.add(other.map(PeerTable::summary).orElse(FAILED)));
            table.add(line.toArray());
        }
        DefaultCategoryDataset plot = new DefaultCategoryDataset();
        results.forEach((jvm, jobs) -> jobs.forEach((job, result) ->
                result.filter(Race.Result::hasRival).ifPresent(times -> plot.addValue(times.mainRatio(), jvm, job))));
        if (plot.getRowCount() > 0) {
            Plots.dots("peers.png", "Speed beside each job's first peer, or the release", "their time / ours", plot);
        }
    }

    private static String summary(Race.Result result) {
        return result.hasRival()
                ? Table.times(result.mainRatio())
                : Table.time(result.ours().nanos());
    }

    static List<String> cells(Race.Result result) {
        Race.Time release = result.release();
        return List.of(
                Table.time(result.ours().nanos()),
                eachPeer(result, Race.Time::name),
                eachPeer(result, peer -> Table.times(result.ratio(peer))),
                release == null ? "" : Table.times(result.ratio(release)));
    }

    private static String eachPeer(Race.Result result, Function<Race.Time, String> cell) {
        return result.peers().stream().map(cell).collect(Collectors.joining("; "));
    }
}
