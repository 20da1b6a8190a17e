package io.nearmatch.json.schema;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** What a field or an object means, for Swagger UI, Javadoc and the help of commands. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.RECORD_COMPONENT, ElementType.METHOD, ElementType.TYPE})
public @interface Doc {
    String value();

    /** An object's name in the OpenAPI description, if that is not the record's. */
    String name() default "";

    /** The values that a string, or each of a list of strings, may take. */
    String[] oneOf() default {};
}
