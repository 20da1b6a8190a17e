package io.nearmatch.core;

import static org.assertj.core.api.Assertions.assertThat;

import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.distance.EditStep;
import java.util.List;
import java.util.stream.Collectors;

public final class Alignments {
    private Alignments() {}

    /** The steps spell both strings, each has its true price, and the prices add up. */
    public static void assertValid(List<EditStep> steps, String text, String pattern, Costs costs, long distance) {
        assertThat(steps.stream().map(EditStep::text).collect(Collectors.joining()))
                .isEqualTo(text);
        assertThat(steps.stream().map(EditStep::pattern).collect(Collectors.joining()))
                .isEqualTo(pattern);
        assertThat(steps.stream().mapToLong(EditStep::cost).sum()).isEqualTo(distance);
        int[] textSymbols = text.codePoints().toArray();
        int[] patternSymbols = pattern.codePoints().toArray();
        int i = 0;
        int j = 0;
        EditStep.Op before = null;
        for (EditStep step : steps) {
            long price = switch (step.op()) {
                case SKIP -> step.pattern().isEmpty() ? 0 : -1;
                case MATCH -> step.text().equals(step.pattern()) && before != EditStep.Op.MATCH ? 0 : -1;
                case SUBSTITUTE -> costs.substitute(textSymbols[i], patternSymbols[j]);
                case INSERT -> costs.insertAt(patternSymbols, j);
                case DELETE -> costs.deleteAt(textSymbols, i);
                case TRANSPOSE ->
                    new StringBuilder(step.text()).reverse().toString().equals(step.pattern()) ? costs.transpose() : -1;
            };
            assertThat(step.cost()).as("%s", step).isEqualTo(price);
            i += (int) step.text().codePoints().count();
            j += (int) step.pattern().codePoints().count();
            before = step.op();
        }
    }
}
