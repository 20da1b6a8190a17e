package io.nearmatch.runtime;

import io.nearmatch.core.Engine;
import io.nearmatch.core.Router;
import io.nearmatch.task.Routers;
import org.springframework.beans.factory.BeanRegistrar;
import org.springframework.beans.factory.BeanRegistry;
import org.springframework.core.env.Environment;

/** Makes a bean of each built-in engine. */
final class EngineBeans implements BeanRegistrar {
    @Override
    public void register(BeanRegistry registry, Environment environment) {
        for (Router<?, ?> router : Routers.builtIn().all()) {
            for (Engine<?> engine : router.engines()) {
                register(registry, router.task() + "/" + engine.name(), engine.getClass(), engine);
            }
        }
    }

    private static <T> void register(BeanRegistry registry, String name, Class<T> type, Object engine) {
        registry.registerBean(name, type, bean -> bean.supplier(context -> type.cast(engine)));
    }
}
