package io.nearmatch.core;

import io.nearmatch.runtime.EngineBeans;
import java.util.List;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;

/** The service's engine beans, so that a new bean is tested without being listed again. */
public final class Engines {
    private static final AnnotationConfigApplicationContext BEANS =
            new AnnotationConfigApplicationContext(EngineBeans.class);

    private Engines() {}

    public static <E> List<E> of(Class<E> type) {
        List<E> engines = List.copyOf(BEANS.getBeansOfType(type).values());
        if (engines.isEmpty()) {
            throw new IllegalStateException("No bean is a " + type);
        }
        return engines;
    }
}
