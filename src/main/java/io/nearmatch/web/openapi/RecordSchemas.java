package io.nearmatch.web.openapi;

import io.nearmatch.api.answers.CustomCosts;
import io.nearmatch.json.Items;
import io.nearmatch.json.RecordFields;
import io.nearmatch.json.schema.Doc;
import io.nearmatch.json.schema.JsonBody;
import io.swagger.v3.core.converter.AnnotatedType;
import io.swagger.v3.core.converter.ModelConverter;
import io.swagger.v3.core.converter.ModelConverterContext;
import io.swagger.v3.oas.models.media.JsonSchema;
import io.swagger.v3.oas.models.media.Schema;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Describes our records in OpenAPI, from the same declarations that the reader and the writer follow. */
@Component
class RecordSchemas implements ModelConverter {
    @Override
    public @Nullable Schema<?> resolve(
            AnnotatedType type, ModelConverterContext context, Iterator<ModelConverter> chain) {
        if (type.getType() instanceof Class<?> record
                && record.isRecord()
                && record.getName().startsWith("io.nearmatch.")) {
            return describe(record, record.isAnnotationPresent(JsonBody.class), context::defineModel);
        }
        return chain.hasNext() ? chain.next().resolve(type, context, chain) : null;
    }

    /** Hands the schemas of the record and of those in it to {@code define}, by name, and returns a reference. */
    static Schema<?> describe(Class<?> record, boolean inRequest, BiConsumer<String, Schema<?>> define) {
        Doc doc = record.getAnnotation(Doc.class);
        String name = doc == null || doc.name().isEmpty() ? record.getSimpleName() : doc.name();
        Schema<?> schema = typed("object").name(name).description(doc == null ? null : doc.value());
        // Costs are sent and answered under one name, so they are described as they are sent.
        boolean sent = inRequest || record == CustomCosts.class;
        for (RecordComponent field : RecordFields.of(record)) {
            schema.addProperty(RecordFields.name(field), field(field, sent, define));
            if (RecordFields.isRequired(field)) {
                schema.addRequiredItem(RecordFields.name(field));
            }
        }
        define.accept(name, schema);
        return new JsonSchema().$ref(name);
    }

    private static Schema<?> field(RecordComponent field, boolean inRequest, BiConsumer<String, Schema<?>> define) {
        Schema<?> schema = value(field.getGenericType(), inRequest, define);
        Doc doc = field.getAnnotation(Doc.class);
        if (doc != null && doc.oneOf().length > 0) {
            ((JsonSchema) innermost(schema)).setEnum(List.of((Object[]) doc.oneOf()));
        }
        if (RecordFields.takesNullItems(field) || field.getType() == Items.class) {
            innermost(schema).addType("null");
        }
        if (!RecordFields.isRequired(field) && (inRequest || !RecordFields.isLeftOutIfNull(field))) {
            schema = orNull(schema);
        }
        return doc == null ? schema : schema.description(doc.value());
    }

    /** A reference and a list of values would each rule null out again, whatever the type says. */
    private static Schema<?> orNull(Schema<?> schema) {
        if (schema.get$ref() != null) {
            return new JsonSchema().addAnyOfItem(schema).addAnyOfItem(typed("null"));
        }
        if (schema.getEnum() != null) {
            List<@Nullable Object> values = new ArrayList<>(schema.getEnum());
            values.add(null);
            ((JsonSchema) schema).setEnum(values);
        }
        schema.addType("null");
        return schema;
    }

    private static Schema<?> value(Type type, boolean inRequest, BiConsumer<String, Schema<?>> define) {
        if (type instanceof ParameterizedType map && map.getRawType() == Map.class) {
            return typed("object").additionalProperties(value(map.getActualTypeArguments()[1], inRequest, define));
        }
        if (type instanceof ParameterizedType list) {
            return typed("array").items(value(list.getActualTypeArguments()[0], inRequest, define));
        }
        Class<?> single = (Class<?>) type;
        if (single.isRecord()) {
            return describe(single, inRequest, define);
        }
        return switch (single.getSimpleName()) {
            case "String", "Symbols" -> typed("string");
            case "Boolean", "boolean" -> typed("boolean");
            case "Integer", "int" -> typed("integer").format("int32");
            case "Long", "long" -> typed("integer").format("int64");
            case "Double", "double" -> typed("number").format("double");
            case "BigDecimal" -> typed("number");
            case "Object" -> typed("string", "number");
            default -> throw new IllegalStateException(single + " has no form in JSON");
        };
    }

    private static Schema<Object> typed(String... types) {
        Schema<Object> schema = new JsonSchema();
        List.of(types).forEach(schema::addType);
        return schema;
    }

    private static Schema<?> innermost(Schema<?> schema) {
        if (schema.getAdditionalProperties() instanceof Schema<?> members) {
            return innermost(members);
        }
        if (schema.getAdditionalProperties() instanceof Schema<?> member) {
            return member;
        }
        return schema.getItems() == null ? schema : innermost(schema.getItems());
    }
}
