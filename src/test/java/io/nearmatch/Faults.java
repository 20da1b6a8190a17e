package io.nearmatch;

import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletRequest;
import org.springframework.context.annotation.Bean;
import org.springframework.web.servlet.function.RouterFunction;
import org.springframework.web.servlet.function.RouterFunctions;
import org.springframework.web.servlet.function.ServerResponse;

/** Gives a {@link TestService} two bugs, since it has no known way to a 500. */
public class Faults {
    public static final String SETTING = "spring.main.sources=" + Faults.class.getName();
    public static final String IN_A_ROUTE = "/v1/faulty-route";
    public static final String IN_A_FILTER = "/v1/faulty-filter";

    @Bean
    RouterFunction<ServerResponse> faultyRoute() {
        return RouterFunctions.route()
                .GET(IN_A_ROUTE, request -> {
                    throw new IllegalStateException("on purpose");
                })
                .build();
    }

    @Bean
    Filter faultyFilter() {
        return (request, response, chain) -> {
            if (((HttpServletRequest) request).getRequestURI().equals(IN_A_FILTER)) {
                throw new IllegalStateException("on purpose");
            }
            chain.doFilter(request, response);
        };
    }
}
