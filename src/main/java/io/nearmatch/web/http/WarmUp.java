package io.nearmatch.web.http;

import io.micrometer.observation.Observation;
import io.micrometer.observation.ObservationPredicate;
import io.nearmatch.runtime.Settings;
import jakarta.servlet.ServletContext;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.Proxy;
import java.net.URI;
import java.net.URISyntaxException;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.ApplicationArguments;
import org.springframework.boot.ApplicationRunner;
import org.springframework.boot.webmvc.autoconfigure.DispatcherServletPath;
import org.springframework.core.env.Environment;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.server.observation.ServerRequestObservationContext;
import org.springframework.stereotype.Component;

/**
 * Has the service call itself until the compiler has seen the kernels and the stack around them; readiness waits for
 * it. Vector code that is not yet compiled is a hundred times slower, and the first callers would pay for that.
 *
 * <p>Its requests carry a key that exists only while it runs, and count in no series.
 */
@Component
class WarmUp implements ApplicationRunner, ObservationPredicate {
    private static final Logger LOG = LoggerFactory.getLogger(WarmUp.class);
    private static final int TIMEOUT_MILLIS = 15_000;

    private final Duration time;
    private final Environment environment;
    private final String routes;
    private volatile @Nullable ApiKeys ownKey;

    WarmUp(Settings settings, Environment environment, ServletContext context, DispatcherServletPath servlet) {
        this.routes = context.getContextPath() + servlet.getRelativePath(CallFilter.API);
        this.time = settings.warmUpTime();
        this.environment = environment;
    }

    boolean sent(HttpServletRequest request) {
        ApiKeys key = ownKey;
        return key != null && key.allows(request.getHeader(HttpHeaders.AUTHORIZATION));
    }

    @Override
    public boolean test(String name, Observation.Context context) {
        return !(context instanceof ServerRequestObservationContext http
                && http.getCarrier() != null
                && sent(http.getCarrier()));
    }

    @Override
    public void run(ApplicationArguments arguments) {
        if (time.isZero()) {
            return;
        }
        String key = UUID.randomUUID().toString();
        ownKey = new ApiKeys(List.of(key));
        try {
            URI api = ownApi();
            List<WarmUpRequests.WarmUpRequest> requests = WarmUpRequests.create();
            int answered = 0;
            for (long end = System.nanoTime() + time.toNanos(); end - System.nanoTime() > 0; answered++) {
                send(api, requests.get(answered % requests.size()), key);
            }
            LOG.info("Warmed up with {} requests", answered);
        } catch (IOException | URISyntaxException failed) {
            LOG.warn("Warm-up ended early, so the first requests may be slow: {}", failed.getMessage());
        } finally {
            ownKey = null;
        }
    }

    private URI ownApi() throws IOException, URISyntaxException {
        InetAddress bound = InetAddress.getByName(environment.getProperty("server.address", ""));
        String host = (bound.isAnyLocalAddress() ? InetAddress.getLoopbackAddress() : bound).getHostAddress();
        int port = environment.getRequiredProperty("local.server.port", Integer.class);
        return new URI("http", null, host, port, routes + "/", null, null);
    }

    private static void send(URI api, WarmUpRequests.WarmUpRequest request, String key) throws IOException {
        HttpURLConnection connection =
                (HttpURLConnection) api.resolve(request.route()).toURL().openConnection(Proxy.NO_PROXY);
        connection.setConnectTimeout(TIMEOUT_MILLIS);
        connection.setReadTimeout(TIMEOUT_MILLIS);
        connection.setRequestProperty(HttpHeaders.CONTENT_TYPE, MediaType.APPLICATION_JSON_VALUE);
        connection.setRequestProperty(HttpHeaders.ACCEPT, MediaType.ALL_VALUE);
        connection.setRequestProperty(HttpHeaders.AUTHORIZATION, "Bearer " + key);
        connection.setDoOutput(true);
        connection.getOutputStream().write(request.body());
        int status = connection.getResponseCode();
        if (status == HttpURLConnection.HTTP_NOT_FOUND || status == HttpURLConnection.HTTP_UNAUTHORIZED) {
            throw new IOException(connection.getURL() + " answered " + status);
        }
        boolean refused = status >= HttpURLConnection.HTTP_BAD_REQUEST;
        try (InputStream answer = refused ? connection.getErrorStream() : connection.getInputStream()) {
            if (answer != null) {
                answer.readAllBytes();
            }
        }
    }
}
