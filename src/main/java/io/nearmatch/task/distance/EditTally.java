package io.nearmatch.task.distance;

import io.nearmatch.api.answers.AlignmentStep;
import io.nearmatch.api.answers.DistanceAnswers.CountedEdit;
import io.nearmatch.api.answers.DistanceAnswers.Summary;
import io.nearmatch.core.Work;
import io.nearmatch.core.distance.tokens.TokenKind;
import io.nearmatch.core.distance.tokens.Tokenizer;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;

/** Adds up any number of alignments into a summary. It counts every distinct edit, so the commonest are exact. */
public final class EditTally {
    private static final int COMMONEST = 100;
    private static final int BYTES_PER_EDIT = 200;
    private static final int RATE_DECIMALS = 4;

    private static final Comparator<Edit> BY_SPELLING =
            Comparator.comparing(Edit::op).thenComparing(Edit::text).thenComparing(Edit::pattern);

    /** Being comparable keeps the map quick even if a caller's words collide. */
    private record Edit(String op, String text, String pattern) implements Comparable<Edit> {
        @Override
        public int compareTo(Edit other) {
            return BY_SPELLING.compare(this, other);
        }
    }

    private final Tokenizer tokenizer;
    private final Work work;
    private final Map<Edit, Long> counts = new HashMap<>();
    private BigDecimal distance = BigDecimal.ZERO;
    private long textLength;

    /** The unit is the one that the alignments were made in. */
    public EditTally(TokenKind unit, Work work) {
        this.tokenizer = new Tokenizer(unit, work);
        this.work = work;
    }

    public void add(List<AlignmentStep> alignment) {
        for (AlignmentStep step : alignment) {
            textLength += tokenizer.count(step.text());
            if (!step.op().equals("match") && !step.op().equals("skip")) {
                distance = distance.add(step.cost());
                if (counts.merge(new Edit(step.op(), step.text(), step.pattern()), 1L, Long::sum) == 1) {
                    work.reserve(BYTES_PER_EDIT
                            + 2L * (step.text().length() + step.pattern().length()));
                }
            }
            work.tick(100L + step.text().length());
        }
    }

    /** Edits that are equally common go by their op, text and pattern. */
    public Summary summary() {
        Map<String, Long> byOp = new HashMap<>();
        TreeSet<Map.Entry<Edit, Long>> commonest = new TreeSet<>(
                Map.Entry.<Edit, Long>comparingByValue().reversed().thenComparing(Map.Entry.comparingByKey()));
        for (Map.Entry<Edit, Long> counted : counts.entrySet()) {
            byOp.merge(counted.getKey().op(), counted.getValue(), Long::sum);
            commonest.add(counted);
            if (commonest.size() > COMMONEST) {
                commonest.pollLast();
            }
            work.tick(300);
        }
        BigDecimal total = distance.stripTrailingZeros();
        return new Summary(
                total.setScale(Math.max(0, total.scale()), RoundingMode.UNNECESSARY),
                textLength,
                textLength == 0
                        ? null
                        : distance.divide(BigDecimal.valueOf(textLength), RATE_DECIMALS, RoundingMode.HALF_UP)
                                .doubleValue(),
                byOp.getOrDefault("substitute", 0L),
                byOp.getOrDefault("insert", 0L),
                byOp.getOrDefault("delete", 0L),
                byOp.getOrDefault("transpose", 0L),
                commonest.stream().map(EditTally::answer).toList());
    }

    private static CountedEdit answer(Map.Entry<Edit, Long> counted) {
        Edit edit = counted.getKey();
        return new CountedEdit(edit.op(), edit.text(), edit.pattern(), counted.getValue());
    }
}
