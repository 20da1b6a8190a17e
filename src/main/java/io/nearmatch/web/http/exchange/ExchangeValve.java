package io.nearmatch.web.http.exchange;

import jakarta.servlet.ServletException;
import java.io.IOException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.catalina.Context;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ValveBase;
import org.apache.coyote.ActionCode;

/** Makes an {@link Exchange} of every request. A filter would miss those that Tomcat turns away by itself. */
public final class ExchangeValve extends ValveBase {
    private final Context application;
    private final WaitingRoom room;

    public ExchangeValve(Context application, WaitingRoom room) {
        super(true);
        this.application = application;
        this.room = room;
    }

    @Override
    public void invoke(Request request, Response response) throws IOException, ServletException {
        // A suspended request comes by again if it needs an error page.
        if (request.isAsync() || isMalformed(request)) {
            getNext().invoke(request, response);
            return;
        }
        new Exchange(request, response, room).serve(() -> {
            getNext().invoke(request, response);
            if (request.getContext() == null) {
                // Only a request with a context can be suspended, and one outside the context path has none.
                request.getMappingData().context = application;
            }
            return Exchange.Step.DONE;
        });
    }

    /** Tomcat has turned the head down, so where the body ends is unknown. */
    private static boolean isMalformed(Request request) {
        AtomicBoolean malformed = new AtomicBoolean();
        request.getCoyoteRequest().action(ActionCode.IS_ERROR, malformed);
        return malformed.get();
    }
}
