package io.nearmatch.core;

import java.util.Collection;
import java.util.Locale;
import java.util.function.Supplier;

/** Why a request gets no answer. The message may quote the caller, so it goes to the caller and never to a log. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final int LONGEST_QUOTE = 60;

    public enum Reason {
        INVALID_REQUEST,
        UNSUPPORTED_BY_ALGORITHM,
        UNAUTHORIZED,
        REQUEST_TIMEOUT,
        TOO_LARGE,
        UNSUPPORTED_MEDIA_TYPE,
        TOO_EXPENSIVE,
        OVERLOADED,
        DEADLINE_EXCEEDED;

        private final String code = name().toLowerCase(Locale.ROOT).replace('_', '-');

        /** As in problem details and meters. */
        public String code() {
            return code;
        }
    }

    private final Reason reason;

    /** The detail names the field, the cause and the way out. */
    public Refusal(Reason reason, String detail) {
        super(detail, null, false, false);
        this.reason = reason;
    }

    public static Refusal invalid(String detail) {
        return new Refusal(Reason.INVALID_REQUEST, detail);
    }

    public static Refusal unknown(String field, String value, Collection<String> known) {
        String wayOut = known.isEmpty() ? "None is loaded." : "Use one of: " + String.join(", ", known) + ".";
        return invalid(field + ": " + quote(value) + " is unknown. " + wayOut);
    }

    public static Refusal outOfRange(String field, long least, long most) {
        return invalid(field + ": it is out of range. Send a number from " + least + " to " + most + ".");
    }

    public static Refusal tooExpensive(String detail) {
        return new Refusal(Reason.TOO_EXPENSIVE, detail);
    }

    /** Runs a step that reads one field, and names the field if the step refuses. */
    public static <T> T naming(String field, Supplier<T> step) {
        try {
            return step.get();
        } catch (Refusal refusal) {
            throw refusal.at(field);
        }
    }

    /** Quotes a caller's value, cut short so that a detail stays readable. */
    public static String quote(String value) {
        int[] head = value.codePoints()
                .limit(LONGEST_QUOTE + 1)
                .map(c -> Character.getType(c) == Character.SURROGATE ? 0xFFFD : c)
                .toArray();
        String shown = new String(head, 0, Math.min(head.length, LONGEST_QUOTE));
        return "'" + shown + (head.length > LONGEST_QUOTE ? "…'" : "'");
    }

    public Reason reason() {
        return reason;
    }

    /** Whether the input is at fault, and not the load, the deadline or a limit. */
    public boolean isCallersFault() {
        return reason == Reason.INVALID_REQUEST || reason == Reason.UNSUPPORTED_BY_ALGORITHM;
    }

    public String detail() {
        return String.valueOf(getMessage());
    }

    /** Names the field or batch item at fault. Load and deadlines are no field's fault, and pass unchanged. */
    public Refusal at(String field) {
        boolean transientCause = reason == Reason.OVERLOADED || reason == Reason.DEADLINE_EXCEEDED;
        return transientCause ? this : new Refusal(reason, field + ": " + detail());
    }
}
