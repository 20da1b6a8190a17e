package io.nearmatch.web.openapi;

import io.nearmatch.json.Items;
import io.nearmatch.json.RecordFields;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.media.Schema;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springdoc.core.customizers.OperationCustomizer;
import org.springframework.stereotype.Component;
import org.springframework.web.method.HandlerMethod;

/** Carries the records' nullness into their schemas, since springdoc does not see annotations on types. */
@Component
class RecordSchemas implements OperationCustomizer, OpenApiCustomizer {
    /** For each record that a route uses, whether it is sent by callers. */
    private final Map<Class<?>, Boolean> records = new ConcurrentHashMap<>();

    @Override
    public Operation customize(Operation operation, HandlerMethod handler) {
        collect(handler.getMethod().getGenericReturnType(), false);
        Arrays.stream(handler.getMethod().getGenericParameterTypes()).forEach(type -> collect(type, true));
        return operation;
    }

    private void collect(Type type, boolean inRequest) {
        if (type instanceof ParameterizedType list) {
            collect(list.getActualTypeArguments()[0], inRequest);
        } else if (type instanceof Class<?> record && record.isRecord()) {
            records.merge(record, inRequest, Boolean::logicalOr);
            RecordFields.of(record).forEach(field -> collect(field.getGenericType(), inRequest));
        }
    }

    @Override
    public void customise(OpenAPI api) {
        records.forEach((record, inRequest) -> {
            var named = record.getAnnotation(io.swagger.v3.oas.annotations.media.Schema.class);
            String name = named == null || named.name().isEmpty() ? record.getSimpleName() : named.name();
            Schema<?> schema =
                    Objects.requireNonNull(api.getComponents().getSchemas().get(name), name);
            List<RecordComponent> fields = RecordFields.of(record);
            // springdoc takes a method such as isAuto for a field.
            schema.getProperties()
                    .keySet()
                    .retainAll(fields.stream().map(RecordFields::name).toList());
            fields.forEach(field -> describe(field, schema, inRequest));
        });
    }

    /** An optional list is marked nullable so that generated clients leave it out, instead of sending it empty. */
    private static void describe(RecordComponent field, Schema<?> schema, boolean inRequest) {
        String name = RecordFields.name(field);
        if (RecordFields.takesNullItems(field) || field.getType() == Items.class) {
            innermost(Objects.requireNonNull(schema.getProperties().get(name), name))
                    .addType("null");
        }
        if (RecordFields.isRequired(field)) {
            schema.addRequiredItem(name);
        } else if (inRequest ? field.getType() == List.class : !RecordFields.isLeftOutIfNull(field)) {
            Objects.requireNonNull(schema.getProperties().get(name), name).addType("null");
        }
    }

    private static Schema<?> innermost(Schema<?> schema) {
        return schema.getItems() == null ? schema : innermost(schema.getItems());
    }
}
