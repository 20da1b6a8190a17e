package io.nearmatch.web.http.problem;

import io.nearmatch.core.Refusal;
import io.nearmatch.web.http.exchange.BodyInput;
import io.nearmatch.web.http.exchange.Exchange;
import io.nearmatch.web.http.exchange.WaitingRoom;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.concurrent.TimeUnit;
import org.springframework.stereotype.Component;

/**
 * Spaces out the 503s of overload. Each costs a connection and about half a millisecond, so callers that retry at
 * once would otherwise take the processors from the work. A refusal that has to wait holds no thread.
 */
@Component
public class RefusalPacer {
    private static final long SPACING = TimeUnit.MILLISECONDS.toNanos(10);

    /** A refused body still has to be read and discarded. */
    private static final long SPACING_PER_BYTE = 10;

    private static final long BURST = TimeUnit.MILLISECONDS.toNanos(500);
    private static final long LONGEST_WAIT = TimeUnit.SECONDS.toNanos(5);

    private final WaitingRoom room;
    private long nextTurn = System.nanoTime() - BURST;

    RefusalPacer(WaitingRoom room) {
        this.room = room;
    }

    /** Other refusals go at once, and so does that of a job interrupted by a shutdown. */
    public void send(Refusal refusal, HttpServletRequest request, HttpServletResponse response) throws IOException {
        boolean paced = refusal.reason() == Refusal.Reason.OVERLOADED
                && !Thread.currentThread().isInterrupted();
        long wait = !paced ? 0 : takeTurn(Math.min(Integer.MAX_VALUE, Math.max(0, request.getContentLengthLong())));
        if (wait <= 0 || !room.hasSpareRoom()) {
            Problem.of(refusal).send(response);
            return;
        }
        long due = System.nanoTime() + wait;
        Exchange exchange = Exchange.of(request);
        exchange.closeCall();
        exchange.defer(() -> {
            long left = exchange.isEvicted() ? 0 : due - System.nanoTime();
            if (left > 0) {
                return discard(exchange.input()) ? 0 : left;
            }
            Problem.of(refusal).send(response);
            return Exchange.Step.DONE;
        });
    }

    /** Left unread meanwhile, the bodies of a crowd would fill the kernel's memory for sockets. */
    private static boolean discard(BodyInput input) {
        try {
            return input.discard();
        } catch (IOException broken) {
            // The refusal may still get through.
            return false;
        }
    }

    private synchronized long takeTurn(long bodyBytes) {
        long now = System.nanoTime();
        long wait = Math.max(-BURST, Math.min(LONGEST_WAIT, nextTurn - now));
        nextTurn = now + wait + SPACING + SPACING_PER_BYTE * bodyBytes;
        return wait;
    }
}
