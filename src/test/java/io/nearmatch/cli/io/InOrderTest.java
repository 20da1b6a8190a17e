package io.nearmatch.cli.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class InOrderTest {
    @Test
    void aFailureStopsTheStreamWhileLaterPiecesAreStillUnderWay() throws InterruptedException {
        List<Runnable> queued = new ArrayList<>();
        List<Integer> taken = new ArrayList<>();
        InOrder pieces = new InOrder(queued::add, 2);
        pieces.add(() -> 1, first -> {
            throw new Fault("the disk is full");
        });
        pieces.add(() -> 2, taken::add);
        queued.get(0).run();
        Thread reader = Thread.currentThread();
        Thread worker = new Thread(() -> {
            while (reader.getState() != Thread.State.WAITING) {
                Thread.onSpinWait();
            }
            queued.get(1).run();
        });
        worker.setDaemon(true);
        worker.start();

        assertThatThrownBy(() -> pieces.add(() -> 3, taken::add)).hasMessage("the disk is full");

        worker.join();
        assertThat(queued).hasSize(2);
        assertThat(taken).isEmpty();
    }
}
