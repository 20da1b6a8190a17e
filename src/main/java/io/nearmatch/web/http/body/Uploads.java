package io.nearmatch.web.http.body;

import io.nearmatch.core.Work;
import io.nearmatch.json.schema.JsonBody;
import io.nearmatch.runtime.Call;
import io.nearmatch.runtime.Meters;
import io.nearmatch.runtime.Settings;
import io.nearmatch.web.http.exchange.Exchange;
import io.nearmatch.web.http.problem.ProblemAdvice;
import jakarta.servlet.Servlet;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpStatus;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.servlet.HandlerInterceptor;

/**
 * Lets a request through to its controller once its body is there. If that means waiting, the request ends here for
 * now, and is put to the servlet again when the {@link Upload} has ended, well or badly.
 */
public final class Uploads implements HandlerInterceptor {
    private static final String RECEIVED = Received.class.getName();

    /** A failure is thrown where the body is asked for, so that it becomes a problem document like any other. */
    private record Received(Supplier<Body> body, @Nullable Charset charset) {}

    private final Settings.Limits limits;
    private final Supplier<? extends Servlet> servlet;

    public Uploads(Settings.Limits limits, Supplier<? extends Servlet> servlet) {
        this.limits = limits;
        this.servlet = servlet;
    }

    /** The request's body in UTF-8. It can be taken once. */
    static Body take(HttpServletRequest request, Work work) {
        Received received = (Received) Objects.requireNonNull(request.getAttribute(RECEIVED));
        request.removeAttribute(RECEIVED);
        return BodyCharsets.toUtf8(received.body().get(), received.charset(), work);
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        Exchange exchange = Exchange.of(request);
        Call call = exchange.call();
        if (call == null) {
            // Spring reads the path as a route where Tomcat did not, so no key has been asked for.
            throw new ResponseStatusException(HttpStatus.NOT_FOUND);
        }
        JsonBody route = bodyOf(handler);
        if (route == null || request.getAttribute(RECEIVED) != null) {
            return true;
        }
        Charset charset = BodyCharsets.declared(request.getContentType());
        Upload upload = new Upload(
                exchange,
                call,
                new Upload.Spec(
                        request.getContentLengthLong(),
                        Gzip.isDeclared(request, response),
                        route.footprint(),
                        (int) limits.bodySize().toBytes(),
                        limits.transferTime().toNanos()));
        boolean arrived = upload.advance() == Exchange.Step.DONE;
        request.setAttribute(RECEIVED, new Received(upload::take, charset));
        if (!arrived) {
            exchange.defer(() -> resume(upload, request, response, call.meters()));
        }
        return arrived;
    }

    private long resume(Upload upload, HttpServletRequest request, HttpServletResponse response, Meters meters)
            throws IOException {
        try {
            long delay = upload.advance();
            if (delay != Exchange.Step.DONE) {
                return delay;
            }
        } catch (RuntimeException | OutOfMemoryError failure) {
            Supplier<Body> failed = () -> {
                throw failure;
            };
            request.setAttribute(RECEIVED, new Received(failed, null));
        }
        Exchange.of(request).stopWaiting();
        try {
            servlet.get().service(request, response);
        } catch (ServletException | RuntimeException unhandled) {
            if (!Exchange.isHangUp(unhandled)) {
                ProblemAdvice.record(unhandled, meters);
                response.sendError(HttpServletResponse.SC_INTERNAL_SERVER_ERROR);
            }
        }
        return Exchange.Step.DONE;
    }

    private static @Nullable JsonBody bodyOf(Object handler) {
        if (handler instanceof HandlerMethod method) {
            for (MethodParameter parameter : method.getMethodParameters()) {
                JsonBody body = parameter.getParameterType().getAnnotation(JsonBody.class);
                if (body != null) {
                    return body;
                }
            }
        }
        return null;
    }
}
