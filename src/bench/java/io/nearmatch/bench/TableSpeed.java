package io.nearmatch.bench;

import io.nearmatch.api.Nearmatch;
import io.nearmatch.api.Options;
import io.nearmatch.api.PreparedTable;
import io.nearmatch.core.Work;
import io.nearmatch.core.link.candidates.CandidatePairs;
import io.nearmatch.core.link.dedupe.FellegiSunter;
import io.nearmatch.core.link.pairing.SelfTrained;
import io.nearmatch.core.link.rows.Cells;
import io.nearmatch.core.link.rows.IntLists;
import io.nearmatch.core.link.rows.RowVectors;
import io.nearmatch.core.link.rows.Rows;
import io.nearmatch.core.text.fold.Folding;
import io.nearmatch.core.text.fold.Ignore;
import io.nearmatch.tools.LabelledTable;
import io.nearmatch.tools.LabelledTable.Labelled;
import io.nearmatch.tools.LabelledTable.PairScore;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Link and dedupe through the library on two threads: one call in a new JVM with a fixed heap, warming up included. */
public final class TableSpeed {
    private record Job(String name, String heap, boolean pair, int people) {}

    private static final List<Job> JOBS = List.of(
            new Job("Dedupe `historical50k`", "512m", false, 0),
            new Job("Link two tables of 100,000 people", "1g", true, 100_000),
            new Job("Dedupe 100,000 people", "512m", false, 100_000),
            new Job("Dedupe 1,000,000 people", "4g", false, 1_000_000));

    private TableSpeed() {}

    static void run(Jvm jvm, Pattern chosen) throws IOException, InterruptedException {
        Path source = Inputs.path("records").resolveSibling("tables").resolve("historical50k.csv.gz");
        Files.createDirectories(Programs.OUTPUT);
        Table table = new Table("tables", List.of("Job", "Heap", "Time", "F1", "True pairs among the candidates"));
        for (Job job : JOBS) {
            if (chosen.matcher(job.name).find()) {
                Process child = new ProcessBuilder(
                                jvm.java(),
                                "-Xmx" + job.heap,
                                "-cp",
                                System.getProperty("java.class.path"),
                                TableSpeed.class.getName(),
                                source.toString(),
                                String.valueOf(JOBS.indexOf(job)))
                        .redirectError(ProcessBuilder.Redirect.INHERIT)
                        .start();
                List<String> cells = new String(child.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                        .lines()
                        .toList();
                if (child.waitFor() != 0) {
                    throw new IllegalStateException(job.name + " failed");
                }
                table.add(job.name, job.heap, cells.get(0), cells.get(1), cells.get(2));
            }
        }
    }

    /** Takes the path of {@code historical50k} and a job's number, and prints that job's cells. */
    public static void main(String[] args) {
        Job job = JOBS.get(Integer.parseInt(args[1]));
        LabelledTable table = LabelledTable.read(Path.of(args[0]));
        if (job.people > 0) {
            table = job.pair ? new People(table).overlapping(job.people) : new People(table).withDuplicates(job.people);
        }
        Nearmatch library = Nearmatch.create().withExecutor(ForkJoinPool.commonPool(), 2);
        PreparedTable left = table.prepare(table.left());
        PreparedTable right = table.prepare(table.right());
        PairScore score = job.pair
                ? table.score(timed(() -> library.link(left, right, Options.defaults())))
                : table.score(timed(() -> library.dedupe(left, Options.defaults())));
        System.out.println(String.format(Locale.ROOT, "%.1f", score.f1()));
        System.out.println(String.format(Locale.ROOT, "%.1f%%", 100.0 * keptPairs(table) / table.truePairs()));
    }

    private static <T> T timed(Supplier<T> call) {
        long start = System.nanoTime();
        T answer = call.get();
        System.out.println(Table.time((double) (System.nanoTime() - start)));
        return answer;
    }

    /** The true pairs that are candidates, or equal rows of one table. */
    private static long keptPairs(LabelledTable table) {
        Work work = Work.unlimited();
        List<Labelled> seconds = table.isPair() ? table.right() : table.left();
        Rows rows = new Rows(
                table.isPair() ? List.of(cells(table.left()), cells(seconds)) : List.of(cells(seconds)),
                Collections.nCopies(table.columns().size(), false),
                Folding.of(true, List.of(Ignore.CASE, Ignore.ACCENTS, Ignore.PUNCTUATION)),
                work);
        CandidatePairs pairs = new CandidatePairs(
                new RowVectors(rows, work), table.isPair() ? SelfTrained.NEAREST : FellegiSunter.NEAREST, work);
        long kept = 0;
        for (int pair = 0; pair < pairs.size(); pair++) {
            kept += sameEntities(rows.copies(), pairs.first(pair), table.left(), pairs.second(pair), seconds);
        }
        for (int row = 0; row < rows.size() && !table.isPair(); row++) {
            kept += (sameEntities(rows.copies(), row, seconds, row, seconds)
                            - rows.copies().length(row))
                    / 2;
        }
        return kept;
    }

    private static long sameEntities(
            IntLists copies, int first, List<Labelled> firsts, int second, List<Labelled> seconds) {
        long same = 0;
        for (int i = copies.start(first); i < copies.end(first); i++) {
            for (int j = copies.start(second); j < copies.end(second); j++) {
                same += firsts.get(copies.item(i)).entity()
                                == seconds.get(copies.item(j)).entity()
                        ? 1
                        : 0;
            }
        }
        return same;
    }

    private static Cells cells(List<Labelled> rows) {
        return Cells.of(rows.stream().map(Labelled::cells).toList());
    }
}
