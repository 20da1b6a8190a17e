package io.nearmatch.web.http;

import io.nearmatch.runtime.Meters;
import io.nearmatch.web.http.exchange.Exchange;
import io.nearmatch.web.http.problem.Problem;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ErrorReportValve;
import org.jspecify.annotations.Nullable;

/** Replaces Tomcat's HTML page for the errors that Tomcat itself raises, such as a malformed request line. */
final class ProblemValve extends ErrorReportValve {
    private final Cors cors;
    private final Meters meters;

    ProblemValve(Cors cors, Meters meters) {
        this.cors = cors;
        this.meters = meters;
    }

    @Override
    protected void report(Request request, Response response, @Nullable Throwable cause) {
        if (response.getStatus() < Response.SC_BAD_REQUEST
                || response.getContentWritten() > 0
                || !response.setErrorReported()) {
            return;
        }
        // Tomcat makes a 500 of a reset stream too. Any other cause it has logged, and a 500 with none is counted
        // already.
        if (response.getStatus() == Response.SC_INTERNAL_SERVER_ERROR && cause != null && !Exchange.isHangUp(cause)) {
            meters.failed();
        }
        // Tomcat may have cleared the headers.
        cors.addHeaders(request, response);
        byte[] body = Problem.of(response.getStatus()).prepare(response);
        try {
            Writer writer = response.getReporter();
            if (writer != null) {
                writer.write(new String(body, StandardCharsets.UTF_8));
            }
        } catch (IOException | IllegalStateException gone) {
            // Nobody is left to tell.
            return;
        }
    }
}
