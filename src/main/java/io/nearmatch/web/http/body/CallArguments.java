package io.nearmatch.web.http.body;

import io.nearmatch.core.Work;
import io.nearmatch.json.RecordReader;
import io.nearmatch.json.schema.JsonBody;
import io.nearmatch.json.schema.ListLimit;
import io.nearmatch.runtime.Call;
import io.nearmatch.runtime.Settings;
import io.nearmatch.web.http.exchange.Exchange;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;

/** Gives controllers their {@link Call}, and their {@link JsonBody} record read within its budget. */
public final class CallArguments implements HandlerMethodArgumentResolver {
    private final Settings.Limits limits;

    public CallArguments(Settings.Limits limits) {
        this.limits = limits;
    }

    @Override
    public boolean supportsParameter(MethodParameter parameter) {
        Class<?> type = parameter.getParameterType();
        return type == Call.class || type.isAnnotationPresent(JsonBody.class);
    }

    @Override
    public Object resolveArgument(
            MethodParameter parameter,
            @Nullable ModelAndViewContainer container,
            NativeWebRequest webRequest,
            @Nullable WebDataBinderFactory binders) {
        HttpServletRequest request = Objects.requireNonNull(webRequest.getNativeRequest(HttpServletRequest.class));
        Call call = Objects.requireNonNull(Exchange.of(request).call());
        Class<?> type = parameter.getParameterType();
        if (type == Call.class) {
            return call;
        }
        Work work = call.work();
        Body body = Uploads.take(request, work);
        Object record = RecordReader.read(body.bytes(), body.length(), type, this::longestList, work);
        work.release(body.bytes().length);
        return record;
    }

    private int longestList(ListLimit limit) {
        return switch (limit) {
            case CANDIDATES -> limits.candidates();
            case BATCH -> limits.batchSize();
            case GENERAL -> 100_000;
        };
    }
}
