package io.nearmatch.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class WorkTest {
    @Test
    void closingAScopeReleasesItsOwnMemoryAndNoOther() {
        Probe probe = new Probe();
        Work work = new Work(probe);
        try (Work.Scope outer = work.scope()) {
            outer.resize(outer.bytes(100), 300);
            try (Work.Scope inner = outer.scope()) {
                inner.longs(1000);
                outer.ints(5);
                inner.job().bytes(7);
            }
            assertThat(work.reserved()).isEqualTo(327);
        }
        assertThat(work.reserved()).isEqualTo(7);
        assertThat(probe.peakBytes()).isEqualTo(8327);
    }

    @Test
    void shortScopesAddUpToTheJobsDeadline() {
        Work work = new Work(new Probe(1));
        assertThatThrownBy(() -> {
                    for (int i = 0; i < 1000; i++) {
                        try (Work.Scope scratch = work.scope()) {
                            scratch.tick(1000);
                        }
                    }
                })
                .hasMessage("stopped");
        assertThat(work.steps()).isEqualTo(402_000);
    }
}
