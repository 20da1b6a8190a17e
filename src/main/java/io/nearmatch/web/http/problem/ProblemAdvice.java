package io.nearmatch.web.http.problem;

import io.nearmatch.core.Refusal;
import io.nearmatch.runtime.Call;
import io.nearmatch.runtime.Meters;
import io.nearmatch.web.http.exchange.Exchange;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.http.InvalidMediaTypeException;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;

/** Turns every failure into a problem document. */
@ControllerAdvice
public class ProblemAdvice {
    private static final Logger LOG = LoggerFactory.getLogger(ProblemAdvice.class);

    private final RefusalPacer pacer;
    private final Meters meters;

    ProblemAdvice(RefusalPacer pacer, Meters meters) {
        this.meters = meters;
        this.pacer = pacer;
    }

    @ExceptionHandler
    void handle(Exception failure, HttpServletRequest request, HttpServletResponse response) throws IOException {
        Throwable root = NestedExceptionUtils.getMostSpecificCause(failure);
        Call call = Exchange.of(request).call();
        if (root instanceof Refusal refusal) {
            if (call != null) {
                call.meters().refused(refusal.reason());
            }
            pacer.send(refusal, request, response);
        } else if (root instanceof OutOfMemoryError && call != null) {
            // The budget counts bytes, and cannot see free space that is in pieces too small for an array.
            LOG.warn("A request met an OutOfMemoryError. Lower nearmatch.limits.memory, or raise the heap");
            Problem.of(call.meters().outOfMemory()).send(response);
        } else if (failure instanceof ErrorResponse known
                && known.getStatusCode().value() != HttpServletResponse.SC_INTERNAL_SERVER_ERROR) {
            known.getHeaders().forEach((name, values) -> response.setHeader(name, String.join(", ", values)));
            Problem.of(known.getStatusCode().value()).send(response);
        } else if (failure instanceof InvalidMediaTypeException) {
            Problem.of(HttpServletResponse.SC_BAD_REQUEST).send(response);
        } else if (!Exchange.isHangUp(failure)) {
            record(root, meters);
            Problem.of(HttpServletResponse.SC_INTERNAL_SERVER_ERROR).send(response);
        }
    }

    /** Counts and logs a failure. A message could quote the caller, so only the class and the stack are logged. */
    public static void record(Throwable failure, Meters meters) {
        meters.failed();
        Throwable withoutMessage = new Throwable(failure.getClass().getName());
        withoutMessage.setStackTrace(failure.getStackTrace());
        LOG.error("A request failed", withoutMessage);
    }
}
