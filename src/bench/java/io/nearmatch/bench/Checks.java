package io.nearmatch.bench;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** Stops a job whose answers are wrong. */
final class Checks {
    private Checks() {}

    static void requireSame(String job, @Nullable Object ours, @Nullable Object theirs) {
        if (ours instanceof List<?> left && theirs instanceof List<?> right && left.size() == right.size()) {
            for (int i = 0; i < left.size(); i++) {
                requireSame(job + ", item " + i, left.get(i), right.get(i));
            }
        } else if (!Objects.equals(ours, theirs)) {
            throw new IllegalStateException(job + ": the answers differ.\n  ours:   " + ours + "\n  theirs: " + theirs);
        }
    }

    /** Two sides that both find nothing would prove nothing. */
    static void requireSameAnswers(Requests ours, Requests theirs, int count) throws IOException, InterruptedException {
        List<JsonNode> answers = ours.answers(count);
        requireSame("beside " + theirs.name(), answers, theirs.answers(count));
        if (answers.stream()
                .noneMatch(answer -> answer.path("matched").asBoolean(false)
                        || !answer.path("matches").isEmpty()
                        || !answer.path("clusters").isEmpty())) {
            throw new IllegalStateException("None of the " + count + " answers that were compared has a match");
        }
    }
}
