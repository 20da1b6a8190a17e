package io.nearmatch.web.openapi;

import io.nearmatch.core.Refusal.Reason;
import io.nearmatch.json.schema.JsonBody;
import io.nearmatch.runtime.Call;
import io.nearmatch.web.http.ServerTiming;
import io.nearmatch.web.http.problem.Problem;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.headers.Header;
import io.swagger.v3.oas.models.info.Info;
import io.swagger.v3.oas.models.info.License;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.media.StringSchema;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.security.SecurityRequirement;
import io.swagger.v3.oas.models.security.SecurityScheme;
import io.swagger.v3.oas.models.servers.Server;
import io.swagger.v3.oas.models.tags.Tag;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springdoc.core.customizers.OperationCustomizer;
import org.springdoc.core.properties.SpringDocConfigProperties;
import org.springdoc.core.utils.SpringDocUtils;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.util.StringUtils;
import tools.jackson.databind.json.JsonMapper;

/** Completes the generated description with what annotations would have to repeat on every route. */
@Configuration(proxyBeanMethods = false)
class OpenApiBeans {
    private static final String JSON = "application/json";
    private static final String BEARER = "bearerKey";

    private static final List<Tag> TAGS = List.of(
            tag("distance", "How far apart are two strings?"),
            tag("search", "Where does a pattern occur, allowing errors?"),
            tag("lookup", "Which entries of a list are closest to a pattern?"),
            tag("clusters", "Which entries of a list are copies of each other?"),
            tag("tables", "Which rows of two tables, or of one, describe the same thing?"),
            tag("mentions", "Which entries of a list occur in a text?"),
            tag("near-duplicates", "Which passages are reworded copies of this one?"),
            tag("passages", "Which passages do two texts share, or does one repeat?"),
            tag("semi-local", "How well do many pieces of two strings align?"),
            tag("costs", "Which costs describe these real errors?"),
            tag("catalog", "What this service has to offer"));

    /** A job may have begun before any of these. */
    private static final List<String> TIMED_STATUSES = List.of("200", "400", "422", "503", "504");

    static {
        SpringDocUtils.getConfig().addRequestWrapperToIgnore(Call.class);
    }

    @Bean
    OpenApiCustomizer overview(SpringDocConfigProperties docs) {
        return (OpenAPI api) -> {
            api.info(new Info()
                    .title("Nearmatch")
                    .version("v1")
                    .description(
                            "Exact and approximate string matching. Open a route, choose Try it out, and send its example."
                                    + " To see the matches drawn, open the [playground](../playground/).")
                    .license(new License().name("Apache-2.0").identifier("Apache-2.0")));
            api.tags(TAGS);
            api.servers(List.of(new Server().url(rootFrom(docs.getApiDocs().getPath()))));
            // The empty requirement says that a key is optional.
            api.security(List.of(new SecurityRequirement(), new SecurityRequirement().addList(BEARER)));
            api.getComponents()
                    .addSecuritySchemes(
                            BEARER,
                            new SecurityScheme()
                                    .type(SecurityScheme.Type.HTTP)
                                    .scheme("bearer")
                                    .description("Needed only if nearmatch.api-keys is set."));
            api.getComponents()
                    .addHeaders(
                            ServerTiming.HEADER,
                            new Header()
                                    .description(
                                            "Once a job has begun: the milliseconds that it ran (match), and that it waited for memory and for a worker (queue).")
                                    .schema(new StringSchema())
                                    .example("match;dur=0.042, queue;dur=0.000"));
            RecordSchemas.describe(Problem.class, false, api.getComponents()::addSchemas);
        };
    }

    private static Tag tag(String name, String question) {
        return new Tag().name(name).description(question);
    }

    /** Relative to the description, so that it holds under any context path, servlet path or prefix of a proxy. */
    private static String rootFrom(String path) {
        int depth = StringUtils.countOccurrencesOf(path, "/") - 1;
        return depth <= 0 ? "." : ".." + "/..".repeat(depth - 1);
    }

    @Bean
    OperationCustomizer examplesAndErrors() {
        return (operation, handler) -> {
            Set<Reason> reasons = EnumSet.of(Reason.UNAUTHORIZED);
            for (Class<?> type : handler.getMethod().getParameterTypes()) {
                JsonBody body = type.getAnnotation(JsonBody.class);
                if (body != null) {
                    MediaType json = operation
                            .getRequestBody()
                            .required(true)
                            .getContent()
                            .get(JSON);
                    Objects.requireNonNull(json).example(JsonMapper.shared().readValue(body.example(), Map.class));
                    reasons = EnumSet.allOf(Reason.class);
                }
            }
            reasons.forEach(reason -> addError(operation, reason));
            if (operation.getRequestBody() != null) {
                TIMED_STATUSES.forEach(status -> Objects.requireNonNull(
                                operation.getResponses().get(status))
                        .addHeaderObject(ServerTiming.HEADER, new Header().$ref(ServerTiming.HEADER)));
            }
            return operation;
        };
    }

    private static void addError(Operation operation, Reason reason) {
        String status = String.valueOf(Problem.status(reason));
        ApiResponse sameStatus = operation.getResponses().get(status);
        MediaType problem = new MediaType().schema(new Schema<>().$ref("Problem"));
        operation
                .getResponses()
                .addApiResponse(
                        status,
                        new ApiResponse()
                                .description(
                                        sameStatus == null
                                                ? reason.code()
                                                : sameStatus.getDescription() + " or " + reason.code())
                                .content(new Content().addMediaType("application/problem+json", problem)));
    }
}
