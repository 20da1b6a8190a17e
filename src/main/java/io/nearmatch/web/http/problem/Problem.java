package io.nearmatch.web.http.problem;

import io.nearmatch.core.Refusal;
import io.nearmatch.json.schema.Doc;
import io.nearmatch.runtime.Overload;
import io.nearmatch.web.http.exchange.Exchange;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import tools.jackson.databind.json.JsonMapper;

@Doc("An error, as RFC 9457 describes it.")
public record Problem(
        @Doc("Always about:blank; code tells errors apart.") String type,

        @Doc("The status in words.") String title,
        @Doc("The HTTP status.") int status,

        @Doc("A stable name for the kind of error.") String code,

        @Doc("The field, the cause and the way out.") String detail) {

    public static Problem of(Refusal refusal) {
        return of(status(refusal.reason()), refusal.reason().code(), refusal.detail());
    }

    /** For errors that the container or the framework raises, which come with a status alone. */
    public static Problem of(int status) {
        return switch (status) {
            case 403 ->
                of(
                        status,
                        "forbidden-origin",
                        "Origin: pages from there may not call this service. Add it to nearmatch.cors-origins.");
            case 404 -> of(status, "not-found", "There is no such route. The API's routes are listed at /.");
            case 405 -> of(status, "method-not-allowed", "The route does not take this method. See the Allow header.");
            case 406 ->
                of(status, "not-acceptable", "Answers are JSON. Send Accept: application/json, or no Accept header.");
            case 408 -> of(Exchange.tooSlow());
            case 500 -> of(status, "internal-error", "The service failed, and its log says where. Please report it.");
            case 503 -> of(Overload.STOPPING.refusal());
            default ->
                of(
                        status,
                        Refusal.Reason.INVALID_REQUEST.code(),
                        "The request line, a header or the body's framing is not valid HTTP/1.1. Send it with an HTTP library.");
        };
    }

    private static Problem of(int status, String code, String detail) {
        HttpStatus known = HttpStatus.resolve(status);
        return new Problem("about:blank", known == null ? "Error" : known.getReasonPhrase(), status, code, detail);
    }

    public static int status(Refusal.Reason reason) {
        return switch (reason) {
            case INVALID_REQUEST, UNSUPPORTED_BY_ALGORITHM -> 400;
            case UNAUTHORIZED -> 401;
            case REQUEST_TIMEOUT -> 408;
            case TOO_LARGE -> 413;
            case UNSUPPORTED_MEDIA_TYPE -> 415;
            case TOO_EXPENSIVE -> 422;
            case OVERLOADED -> 503;
            case DEADLINE_EXCEEDED -> 504;
        };
    }

    /** Sets the status and the headers, and returns the body. */
    public byte[] prepare(HttpServletResponse response) {
        byte[] body = JsonMapper.shared().writeValueAsBytes(this);
        response.setStatus(status);
        response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
        // With a length, Tomcat would end the reply at its last byte, before the rest of an upload has been read.
        response.setContentLength(-1);
        if (status == HttpServletResponse.SC_SERVICE_UNAVAILABLE) {
            response.setHeader(HttpHeaders.RETRY_AFTER, "1");
        }
        return body;
    }

    public void send(HttpServletResponse response) throws IOException {
        if (!response.isCommitted()) {
            response.resetBuffer();
            byte[] body = prepare(response);
            response.getOutputStream().write(body);
        }
    }
}
