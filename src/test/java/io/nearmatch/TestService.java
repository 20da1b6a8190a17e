package io.nearmatch;

import java.util.Map;
import java.util.stream.Stream;
import org.apache.catalina.core.StandardContext;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.tomcat.TomcatWebServer;
import org.springframework.boot.web.server.context.WebServerApplicationContext;
import org.springframework.context.ConfigurableApplicationContext;

/** The service in this JVM, on a free loopback port. */
public final class TestService extends Api implements AutoCloseable {
    private static TestService usual;

    private final ConfigurableApplicationContext context;

    private TestService(ConfigurableApplicationContext context) {
        super(context.getEnvironment().getRequiredProperty("local.server.port", Integer.class));
        this.context = context;
    }

    public static TestService start(String... settings) {
        SpringApplication application = new SpringApplication(NearmatchApplication.class);
        application.setDefaultProperties(Map.of(
                "nearmatch.warm-up-time",
                "0",
                "nearmatch.drain-time",
                "0",
                "server.port",
                "0",
                "logging.level.root",
                "warn"));
        return new TestService(application.run(
                Stream.of(settings).map(setting -> "--" + setting).toArray(String[]::new)));
    }

    /** Default settings and the sample data, shared by all tests. */
    public static synchronized TestService usual() {
        if (usual == null) {
            usual = start();
        }
        return usual;
    }

    public Api management() {
        return new Api(context.getEnvironment().getRequiredProperty("local.management.port", Integer.class));
    }

    public StandardContext webApplication() {
        TomcatWebServer server = (TomcatWebServer) ((WebServerApplicationContext) context).getWebServer();
        return (StandardContext) server.getTomcat().getHost().findChildren()[0];
    }

    public <T> T bean(Class<T> type) {
        return context.getBean(type);
    }

    @Override
    public void close() {
        context.close();
    }
}
