package io.nearmatch.bench;

import com.sun.management.ThreadMXBean;
import jakarta.servlet.Filter;
import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import org.springframework.context.annotation.Bean;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

/** What the benchmark adds to the service: a handler that does nothing, and a count of what a request allocates. */
@RestController
class BenchRoutes {
    private static final ThreadMXBean THREADS = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);

    record Value(long value) {}

    private volatile long lastAllocated;

    /** It parses nothing. Left unread, the body would cost it the connection. */
    @PostMapping("/v1/nothing")
    Value nothing(InputStream body) throws IOException {
        body.readAllBytes();
        return new Value(0);
    }

    @PostMapping("/allocated")
    Value allocated() {
        return new Value(lastAllocated);
    }

    @Bean
    Filter allocationCounter() {
        return (request, response, chain) -> {
            long before = THREADS.getCurrentThreadAllocatedBytes();
            chain.doFilter(request, response);
            lastAllocated = THREADS.getCurrentThreadAllocatedBytes() - before;
        };
    }
}
