package io.nearmatch.web.openapi;

import java.io.IOException;
import java.io.InputStream;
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

/** Leads from Swagger UI to the description by a relative link, since a proxy may hide a prefix. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnBooleanProperty(
        name = {"springdoc.api-docs.enabled", "springdoc.swagger-ui.enabled"},
        matchIfMissing = true)
class SwaggerUiBeans {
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
