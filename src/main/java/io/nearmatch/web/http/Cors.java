package io.nearmatch.web.http;

import io.nearmatch.web.http.problem.Problem;
import jakarta.servlet.ServletException;
import java.io.IOException;
import java.util.List;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ValveBase;
import org.springframework.http.HttpHeaders;
import org.springframework.web.cors.CorsConfiguration;
import org.springframework.web.cors.CorsUtils;

/**
 * Lets pages from the allowed origins call the service. It comes before the key is checked, so a preflight needs none
 * and every error can be read.
 *
 * <p>Spring's filter would refuse every other origin, and behind a proxy that is Swagger UI's too. Here such a request
 * is served without the headers, which is all that a browser needs to hold the answer back.
 */
final class Cors extends ValveBase {
    private static final String EXPOSED = String.join(
            ", ",
            HttpHeaders.RETRY_AFTER,
            ServerTiming.HEADER,
            HttpHeaders.WWW_AUTHENTICATE,
            HttpHeaders.ACCEPT_ENCODING);
    private static final String PREFLIGHT_SECONDS = "3600";

    private final CorsConfiguration allowed = new CorsConfiguration();
    private final boolean on;

    Cors(List<String> origins) {
        super(true);
        on = !origins.isEmpty();
        allowed.setAllowedOriginPatterns(origins);
    }

    @Override
    public void invoke(Request request, Response response) throws IOException, ServletException {
        boolean originAllowed = addHeaders(request, response);
        if (response.isError() || !CorsUtils.isPreFlightRequest(request)) {
            getNext().invoke(request, response);
        } else if (originAllowed) {
            response.setStatus(Response.SC_NO_CONTENT);
            response.setHeader(HttpHeaders.ACCESS_CONTROL_ALLOW_METHODS, "GET, POST");
            response.setHeader(
                    HttpHeaders.ACCESS_CONTROL_ALLOW_HEADERS,
                    request.getHeader(HttpHeaders.ACCESS_CONTROL_REQUEST_HEADERS));
            response.setHeader(HttpHeaders.ACCESS_CONTROL_MAX_AGE, PREFLIGHT_SECONDS);
        } else {
            Problem.of(Response.SC_FORBIDDEN).send(response);
        }
    }

    /** Returns whether the request is from an allowed origin. */
    boolean addHeaders(Request request, Response response) {
        if (!on) {
            return false;
        }
        response.setHeader(HttpHeaders.VARY, HttpHeaders.ORIGIN);
        String origin = allowed.checkOrigin(request.getHeader(HttpHeaders.ORIGIN));
        if (origin != null) {
            response.setHeader(HttpHeaders.ACCESS_CONTROL_ALLOW_ORIGIN, origin);
            response.setHeader(HttpHeaders.ACCESS_CONTROL_EXPOSE_HEADERS, EXPOSED);
            response.setHeader("Timing-Allow-Origin", origin);
        }
        return origin != null;
    }
}
