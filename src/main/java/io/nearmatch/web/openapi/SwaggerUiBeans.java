package io.nearmatch.web.openapi;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.regex.Pattern;
import org.springdoc.core.properties.SpringDocConfigProperties;
import org.springdoc.core.properties.SwaggerUiConfigParameters;
import org.springdoc.core.properties.SwaggerUiConfigProperties;
import org.springdoc.core.properties.SwaggerUiOAuthProperties;
import org.springdoc.core.providers.ObjectMapperProvider;
import org.springdoc.webmvc.ui.SwaggerIndexPageTransformer;
import org.springdoc.webmvc.ui.SwaggerIndexTransformer;
import org.springdoc.webmvc.ui.SwaggerWelcomeCommon;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.HttpStatus;
import org.springframework.web.servlet.function.RouterFunction;
import org.springframework.web.servlet.function.RouterFunctions;
import org.springframework.web.servlet.function.ServerResponse;

/** Leads from the root to Swagger UI and on to the description by relative links, since a proxy may hide a prefix. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnBooleanProperty(
        name = {"springdoc.api-docs.enabled", "springdoc.swagger-ui.enabled"},
        matchIfMissing = true)
class SwaggerUiBeans {
    private static final String PAGE = "/swagger-ui/index.html";
    private static final Pattern PLAIN_PATH = Pattern.compile("/\\w[\\w.~/-]*");

    @Bean
    RouterFunction<ServerResponse> root() {
        return RouterFunctions.route(
                request -> request.requestPath().pathWithinApplication().value().matches("/?")
                        && request.method().name().matches("GET|HEAD"),
                request -> ServerResponse.status(HttpStatus.FOUND)
                        .location(URI.create(rootFrom(request.servletRequest()) + PAGE))
                        .build());
    }

    private static String rootFrom(HttpServletRequest request) {
        String path = request.getRequestURI();
        if (!path.endsWith("/")) {
            return "." + path.substring(path.lastIndexOf('/'));
        }
        // A proxy may have made / of /prefix as well as of /prefix/, and only the second would lead back through it.
        String stripped = request.getHeader("X-Forwarded-Prefix");
        return path.equals("/")
                        && stripped != null
                        && PLAIN_PATH.matcher(stripped).matches()
                ? stripped.replaceFirst("/$", "")
                : ".";
    }

    /** Springdoc has the page fetch its settings, and then the description, by absolute paths. */
    @Bean
    SwaggerIndexTransformer relativeSwaggerUi(
            SwaggerUiConfigProperties ui,
            SwaggerUiOAuthProperties oauth,
            SwaggerWelcomeCommon welcome,
            ObjectMapperProvider mappers,
            SpringDocConfigProperties docs) {
        return new SwaggerIndexPageTransformer(ui, oauth, welcome, mappers) {
            @Override
            protected String defaultTransformations(SwaggerUiConfigParameters parameters, InputStream script)
                    throws IOException {
                parameters.setConfigUrl("");
                return super.defaultTransformations(parameters, script)
                        .replace(
                                "url: \"\"",
                                "url: new URL(\".." + docs.getApiDocs().getPath() + "\", location).href");
            }
        };
    }
}
