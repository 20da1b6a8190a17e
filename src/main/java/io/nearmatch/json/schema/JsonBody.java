package io.nearmatch.json.schema;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks a request record, which a controller's parameter then receives from the body. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface JsonBody {
    /** The bytes of memory that such a request usually needs for each byte of its body. */
    int footprint();

    /** A body for Swagger UI, which works with no data folder. */
    String example();
}
