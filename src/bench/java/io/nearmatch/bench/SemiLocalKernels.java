package io.nearmatch.bench;

import io.nearmatch.core.Work;
import io.nearmatch.core.duplicates.Criteria;
import io.nearmatch.core.duplicates.DuplicateFinder;
import io.nearmatch.core.search.SearchText;
import io.nearmatch.core.semilocal.Combing;
import io.nearmatch.core.simd.comb.CombKernel;
import io.nearmatch.core.text.fold.Folding;
import io.nearmatch.core.text.span.SpanStyle;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Vector combing beside scalar, and semi-local beside luciv, on stretches of the Bible. */
@State(Scope.Benchmark)
public class SemiLocalKernels {
    private static final Criteria CRITERIA = new Criteria(new BigDecimal("0.8"), null, null, null, null, false);

    private final String bible = Inputs.text("bible");
    private final int[] combPattern =
            bible.substring(1_000_000, 1_000_512).chars().toArray();
    private final int[] combText = bible.substring(0, 100_000).chars().toArray();
    private final String passage = bible.substring(2_000_000, 2_000_100);
    private final SearchText.Prose withCopies = Jobs.corpus(IntStream.range(0, 3)
            .mapToObj(copy -> bible.substring(3000 * copy, 3000 * copy + 3000)
                    + Inputs.mutated(passage, 5 * copy, true, new Random(copy)))
            .collect(Collectors.joining("", "", bible.substring(9000, 9700))));

    void checkCombing() {
        Checks.requireSame("combing", Arrays.equals(combing(), scalarCombing()), true);
    }

    void checkSemiLocal() {
        Checks.requireSame("semi-local", semiLocal(), luciv());
    }

    @Benchmark
    public int[] combing() {
        return new Combing().exits(combPattern, combText, Work.unlimited());
    }

    @Benchmark
    public int[] scalarCombing() {
        return new Combing(CombKernel.SCALAR).exits(combPattern, combText, Work.unlimited());
    }

    @Benchmark
    public DuplicateFinder.NearCopies semiLocal() {
        return find("semi-local");
    }

    DuplicateFinder.NearCopies luciv() {
        return find("luciv");
    }

    private DuplicateFinder.NearCopies find(String algorithm) {
        DuplicateFinder finder = new DuplicateFinder(
                Jobs.DUPLICATES.route(algorithm, CRITERIA),
                withCopies,
                null,
                new DuplicateFinder.Wanted(Folding.NFC, CRITERIA, 1000, SpanStyle.USUAL),
                Work.unlimited());
        return finder.find(finder.prepare(passage));
    }
}
