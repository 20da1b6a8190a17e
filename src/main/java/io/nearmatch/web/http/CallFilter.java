package io.nearmatch.web.http;

import io.nearmatch.core.Refusal;
import io.nearmatch.runtime.Call;
import io.nearmatch.runtime.Calls;
import io.nearmatch.runtime.Meters;
import io.nearmatch.runtime.Settings;
import io.nearmatch.web.http.exchange.Exchange;
import io.nearmatch.web.http.problem.Problem;
import io.nearmatch.web.http.problem.RefusalPacer;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;
import org.springframework.web.util.ServletRequestPathUtils;

/** Checks the key of an API request, and opens its {@link Call}. */
@Component
class CallFilter implements Filter {
    /** Where the routes lie, below any context path and servlet path. */
    static final String API = "/v1";

    private final Calls calls;
    private final Meters meters;
    private final Drain drain;
    private final WarmUp warmUp;
    private final Settings.Limits limits;
    private final ApiKeys keys;
    private final RefusalPacer pacer;

    CallFilter(Calls calls, Meters meters, Drain drain, WarmUp warmUp, RefusalPacer pacer, Settings settings) {
        this.pacer = pacer;
        this.calls = calls;
        this.meters = meters;
        this.drain = drain;
        this.warmUp = warmUp;
        this.limits = settings.limits();
        this.keys = new ApiKeys(settings.apiKeys());
    }

    @Override
    public void doFilter(ServletRequest in, ServletResponse out, FilterChain chain)
            throws IOException, ServletException {
        HttpServletRequest request = (HttpServletRequest) in;
        HttpServletResponse response = (HttpServletResponse) out;
        drain.closeAfter(request, response);
        boolean ownRequest = warmUp.sent(request);
        String authorization = request.getHeader(HttpHeaders.AUTHORIZATION);
        if (!isForApi(request)) {
            pass(request, response, chain);
        } else if (ownRequest || keys.allows(authorization)) {
            Call call = calls.open(!ownRequest);
            Exchange.of(request).hold(call);
            call.reportTimesTo(
                    (match, queue) -> response.setHeader(ServerTiming.HEADER, ServerTiming.of(match, queue)));
            try {
                if (request.getMethod().equals("POST")) {
                    call.checkRoom();
                }
                pass(request, new TimedResponse(response, limits.transferTime()), chain);
            } catch (Refusal noRoom) {
                pacer.send(noRoom, request, response);
            }
        } else {
            meters.refused(Refusal.Reason.UNAUTHORIZED);
            response.setHeader(HttpHeaders.WWW_AUTHENTICATE, ApiKeys.challenge(authorization));
            Problem.of(ApiKeys.refusal()).send(response);
        }
    }

    /** Spring fails on some paths that Tomcat accepts, such as a prefix after two slashes. That is no fault of ours. */
    private static void pass(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        try {
            chain.doFilter(request, response);
        } catch (ServletException failure) {
            try {
                ServletRequestPathUtils.parse(request);
            } catch (IllegalArgumentException oddPath) {
                Problem.of(HttpServletResponse.SC_NOT_FOUND).send(response);
                return;
            }
            throw failure;
        }
    }

    /** By the path as Tomcat has decoded and tidied it. {@code Uploads} stops whatever else Spring takes for a route. */
    private static boolean isForApi(HttpServletRequest request) {
        String belowServletPath = request.getPathInfo();
        return (belowServletPath != null ? belowServletPath : request.getServletPath()).startsWith(API + "/");
    }
}
