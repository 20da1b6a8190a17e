package io.nearmatch.web.http;

import io.nearmatch.core.Refusal;
import io.nearmatch.runtime.Call;
import io.nearmatch.runtime.Calls;
import io.nearmatch.runtime.Meters;
import io.nearmatch.runtime.Settings;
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

/** Checks the key of an API request, and holds its {@link Call} open until the answer is written. */
@Component
class CallFilter implements Filter {
    static final String CALL = Call.class.getName();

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
        if (drain.isDraining()) {
            response.setHeader(HttpHeaders.CONNECTION, "close");
        }
        boolean ownRequest = warmUp.sent(request);
        if (!request.getServletPath().startsWith("/v1/")) {
            chain.doFilter(request, response);
        } else if (ownRequest || keys.allows(request.getHeader(HttpHeaders.AUTHORIZATION))) {
            try (Call call = calls.open(!ownRequest)) {
                request.setAttribute(CALL, call);
                if (request.getMethod().equals("POST")) {
                    call.checkRoom();
                }
                chain.doFilter(request, new TimedResponse(response, limits.transferTime()));
            } catch (Refusal noRoom) {
                pacer.send(noRoom, request, response);
            }
        } else {
            meters.refused(Refusal.Reason.UNAUTHORIZED);
            Problem.of(ApiKeys.refusal()).send(response);
        }
    }
}
