package io.nearmatch.corpus.file;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The guesses made about one file. Only the gravest is told, since nobody reads several warnings for each file. */
public final class Doubts {
    /** What is at stake, the gravest first. */
    public enum Harm {
        /** The encoding may well be wrong. */
        GARBLED,
        /** Hardly an entry is what was meant. */
        MISREAD,
        /** A guess that is most likely right, but that the whole file depends on. */
        GUESSED,
        /** A few entries may be none, or be lost. */
        STRAY_ROWS,
        /** Something was left out that is most likely no data. */
        LEFT_OUT
    }

    private final Function<Map<String, Object>, String> advice;
    private final Map<Harm, String> firstOfEach = new EnumMap<>(Harm.class);

    /** {@code advice} turns fields of NAME.json into a clause that tells the user how to set them. */
    public Doubts(Function<Map<String, Object>, String> advice) {
        this.advice = advice;
    }

    /** The advice for a corpus of this name: "write … in NAME.json". */
    public static Function<Map<String, Object>, String> sidecarAdvice(String corpus) {
        return fields -> "write " + Sidecar.json(fields) + " in " + corpus + ".json";
    }

    /** For another file that the same settings apply to. */
    public Doubts fresh() {
        return new Doubts(advice);
    }

    public void warn(Harm atStake, String doubt) {
        firstOfEach.putIfAbsent(atStake, doubt);
    }

    /** For a reading that was tried and given up. */
    public void withdraw(Harm atStake) {
        firstOfEach.remove(atStake);
    }

    public String setting(String field, Object value) {
        return settings(Map.of(field, value));
    }

    public String settings(Map<String, Object> fields) {
        return advice.apply(fields);
    }

    public @Nullable String gravest() {
        return firstOfEach.values().stream().findFirst().orElse(null);
    }
}
