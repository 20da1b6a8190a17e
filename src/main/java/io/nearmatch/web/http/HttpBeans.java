package io.nearmatch.web.http;

import io.nearmatch.runtime.Settings;
import io.nearmatch.web.http.body.CallArguments;
import io.nearmatch.web.http.body.Uploads;
import java.util.List;
import java.util.Map;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.actuate.info.InfoContributor;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

@Configuration(proxyBeanMethods = false)
class HttpBeans implements WebMvcConfigurer {
    private static final Logger LOG = LoggerFactory.getLogger(HttpBeans.class);

    private final Settings settings;
    private final ObjectProvider<DispatcherServlet> servlet;

    HttpBeans(Settings settings, ObjectProvider<DispatcherServlet> servlet) {
        this.settings = settings;
        this.servlet = servlet;
    }

    @Override
    public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
        resolvers.add(new CallArguments(settings.limits()));
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(new Uploads(settings.limits(), SingletonSupplier.of(servlet::getObject)::obtain))
                .addPathPatterns(CallFilter.API + "/**");
    }

    /** A misnamed secret leaves the API open, which an operator has to be able to see. */
    @Bean
    InfoContributor keyInfo() {
        int keys = settings.apiKeys().size();
        if (keys > 0) {
            LOG.info("API keys are on: callers need one of {}", keys);
        } else {
            LOG.warn(
                    "API keys are off: whoever reaches the port can call the API. Set nearmatch.api-keys to change that");
        }
        return info -> info.withDetail("apiKeys", Map.of("enabled", keys > 0));
    }
}
