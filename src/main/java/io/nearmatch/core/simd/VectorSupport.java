package io.nearmatch.core.simd;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import org.jspecify.annotations.Nullable;

/** Decides once whether vector kernels or their scalar twins run. Uncompiled vector code is far slower than scalar. */
public final class VectorSupport {
    private static final int NARROWEST_USEFUL_BITS = 128;
    private static final @Nullable String OBSTACLE = findObstacle();

    private VectorSupport() {}

    public static boolean enabled() {
        return OBSTACLE == null;
    }

    /** The vector width, or why the scalar twins run. */
    public static String describe() {
        return OBSTACLE == null ? VectorWidth.bits() + "-bit vectors" : OBSTACLE;
    }

    private static @Nullable String findObstacle() {
        if (ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()) {
            return "the vector module is missing; start java with --add-modules jdk.incubator.vector";
        }
        if (!optimisingCompilerIsOn()) {
            return "the C2 compiler is off, and the Vector API is slow without it";
        }
        if (VectorWidth.bits() < NARROWEST_USEFUL_BITS) {
            return "this processor's vectors are narrower than " + NARROWEST_USEFUL_BITS + " bits";
        }
        return null;
    }

    private static boolean optimisingCompilerIsOn() {
        try {
            HotSpotDiagnosticMXBean vm = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
            boolean compiles =
                    Boolean.parseBoolean(vm.getVMOption("UseCompiler").getValue());
            boolean tiered =
                    Boolean.parseBoolean(vm.getVMOption("TieredCompilation").getValue());
            return compiles
                    && (!tiered
                            || vm.getVMOption("TieredStopAtLevel").getValue().equals("4"));
        } catch (IllegalArgumentException | LinkageError notHotSpot) {
            return false;
        }
    }
}
