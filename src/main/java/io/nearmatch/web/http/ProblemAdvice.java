package io.nearmatch.web.http;

import io.nearmatch.core.Refusal;
import io.nearmatch.runtime.Call;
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
import org.springframework.web.util.DisconnectedClientHelper;

/** Turns every failure into a problem document. */
@ControllerAdvice
class ProblemAdvice {
    private static final Logger LOG = LoggerFactory.getLogger(ProblemAdvice.class);

    private final RefusalPacer pacer;

    ProblemAdvice(RefusalPacer pacer) {
        this.pacer = pacer;
    }

    @ExceptionHandler
    void handle(Exception failure, HttpServletRequest request, HttpServletResponse response) throws IOException {
        Throwable root = NestedExceptionUtils.getMostSpecificCause(failure);
        if (root instanceof Refusal refusal) {
            if (request.getAttribute(CallFilter.CALL) instanceof Call call) {
                call.meters().refused(refusal.reason());
            }
            pacer.send(refusal, request, response);
        } else if (root instanceof OutOfMemoryError && request.getAttribute(CallFilter.CALL) instanceof Call call) {
            // The budget counts bytes, and cannot see free space that is in pieces too small for an array.
            LOG.warn("A request met an OutOfMemoryError. Lower nearmatch.limits.memory, or raise the heap");
            Problem.of(call.meters().outOfMemory()).send(response);
        } else if (failure instanceof ErrorResponse known) {
            known.getHeaders().forEach((name, values) -> response.setHeader(name, String.join(", ", values)));
            Problem.of(known.getStatusCode().value()).send(response);
        } else if (failure instanceof InvalidMediaTypeException) {
            Problem.of(HttpServletResponse.SC_BAD_REQUEST).send(response);
        } else if (!(root instanceof IOException) && !DisconnectedClientHelper.isClientDisconnectedException(failure)) {
            // A message could quote the caller, so only the class and the stack are logged.
            Throwable wordless = new Throwable(root.getClass().getName());
            wordless.setStackTrace(root.getStackTrace());
            LOG.error("A request failed", wordless);
            Problem.of(HttpServletResponse.SC_INTERNAL_SERVER_ERROR).send(response);
        }
    }
}
