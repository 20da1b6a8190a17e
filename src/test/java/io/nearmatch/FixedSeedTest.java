package io.nearmatch;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.PerProperty;
import net.jqwik.api.lifecycle.PropertyExecutionResult;

class FixedSeedTest {
    static final class RanFromTheSeed implements PerProperty.Lifecycle {
        @Override
        public void after(PropertyExecutionResult result) {
            assertThat(result.seed()).contains(FixedSeed.SEED);
        }
    }

    @Property(tries = 1)
    @PerProperty(RanFromTheSeed.class)
    void propertiesRunFromTheFixedSeed(@ForAll long any) {}
}
