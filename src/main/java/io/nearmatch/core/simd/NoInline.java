package io.nearmatch.core.simd;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.function.ObjIntConsumer;

/**
 * A kernel's loop that C2 must compile by itself. Inlined into a caller beside other loops, it may pass C2's limit on
 * nodes; its vectors are then boxed, and it runs 20 times slower. Whether that happens depends on the order of the first
 * requests. C2 never inlines through a method handle that is not a constant, as an ordinary class's field is not.
 */
public final class NoInline<K> {
    private final MethodHandle loop;

    public NoInline(ObjIntConsumer<K> loop) {
        try {
            this.loop = MethodHandles.publicLookup()
                    .findVirtual(
                            ObjIntConsumer.class, "accept", MethodType.methodType(void.class, Object.class, int.class))
                    .bindTo(loop);
        } catch (ReflectiveOperationException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    public void run(K kernel, int argument) {
        try {
            loop.invokeExact(kernel, argument);
        } catch (RuntimeException | Error unchecked) {
            throw unchecked;
        } catch (Throwable impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
