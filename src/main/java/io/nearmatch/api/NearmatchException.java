package io.nearmatch.api;

import io.nearmatch.core.Refusal;
import io.nearmatch.corpus.DataFolderException;
import java.util.function.Supplier;

/** A refusal. Its message is the {@code detail} that the service would give: the field, the cause and the way out. */
public final class NearmatchException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String code;

    private NearmatchException(String code, String detail) {
        super(detail);
        this.code = code;
    }

    /** Runs a step of the core, whose refusals are internal. */
    static <T> T guard(Supplier<T> step) {
        try {
            return step.get();
        } catch (Refusal refusal) {
            throw new NearmatchException(refusal.reason().code(), refusal.detail());
        } catch (DataFolderException unreadable) {
            throw new NearmatchException(
                    Refusal.Reason.INVALID_REQUEST.code(), String.valueOf(unreadable.getMessage()));
        }
    }

    /** {@code invalid-request}, {@code unsupported-by-algorithm}, {@code too-expensive} or {@code deadline-exceeded}. */
    public String code() {
        return code;
    }
}
