package io.nearmatch.web.http.exchange;

import io.nearmatch.core.Refusal;
import io.nearmatch.runtime.Call;
import jakarta.servlet.AsyncContext;
import jakarta.servlet.AsyncEvent;
import jakarta.servlet.AsyncListener;
import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.coyote.ActionCode;
import org.jspecify.annotations.Nullable;

/**
 * One request, from its head until its reply is out and its body is over. Most begin and end on one thread. One that
 * has to wait leaves a {@link Step} behind and gives its thread back; data, a timer or {@link #wake} then runs the step
 * on another. One thread at a time works on an exchange, under its lock.
 */
public final class Exchange {
    private static final String ATTRIBUTE = Exchange.class.getName();

    /** Something that may have to wait. It can be run at any time, so it looks for itself what has happened. */
    public interface Step {
        long DONE = -1;

        /** Does what can be done now. Returns {@link #DONE}, or the nanoseconds after which to run it at the latest. */
        long advance() throws IOException, ServletException;
    }

    private final Request request;
    private final Response response;
    private final WaitingRoom room;
    private final Executor threads;
    private final Lock connection;
    private final BodyInput input;
    private final boolean http2;
    private final AtomicBoolean woken = new AtomicBoolean();
    private @Nullable Call call;
    private @Nullable Step step;
    private @Nullable AsyncContext suspension;
    private @Nullable Future<?> timer;
    private long timerDue;
    private boolean inWaitingRoom;
    private boolean replied;
    private boolean over;
    private volatile boolean evicted;

    Exchange(Request request, Response response, WaitingRoom room) {
        this.request = request;
        this.response = response;
        this.room = room;
        this.threads = request.getConnector().getProtocolHandler().getExecutor();
        this.connection =
                Objects.requireNonNullElseGet(UploadProtocol.lockOf(request.getCoyoteRequest()), ReentrantLock::new);
        this.input = new BodyInput(request.getCoyoteRequest(), this::suspend);
        this.http2 = "HTTP/2.0".equals(request.getProtocol());
        request.setAttribute(ATTRIBUTE, this);
    }

    public static Exchange of(ServletRequest request) {
        return Objects.requireNonNull((Exchange) request.getAttribute(ATTRIBUTE), "ExchangeValve was passed by");
    }

    /** Whether a failure is only the connection's. No route reads a file or calls out, so every I/O error is. */
    public static boolean isHangUp(@Nullable Throwable failure) {
        return failure != null && (failure instanceof IOException || isHangUp(failure.getCause()));
    }

    /** The time that is left of a transfer which began at {@code start}: negative once it is too long or idle for too long. */
    public long timeLeft(long start) {
        long now = System.nanoTime();
        return Math.min(start + room.transferNanos() - now, input.lastArrival() + room.idleNanos() - now);
    }

    public static Refusal tooSlow() {
        return new Refusal(
                Refusal.Reason.REQUEST_TIMEOUT,
                "body: the upload stalled or took too long. Send it faster, gzipped, or in smaller requests.");
    }

    boolean isHttp2() {
        return http2;
    }

    public BodyInput input() {
        return input;
    }

    /** Null outside the API, and for a caller without the key. */
    public @Nullable Call call() {
        return call;
    }

    /** Holds the call open until the reply is out. */
    public void hold(Call opened) {
        call = opened;
    }

    synchronized void serve(Step first) throws IOException, ServletException {
        step = first;
        proceed();
    }

    /** Puts off the reply: {@code next} is run when the present step has returned. */
    public void defer(Step next) {
        suspend();
        step = next;
    }

    private void suspend() {
        if (suspension == null) {
            input.copyUnconsumed();
            suspension = request.startAsync();
            suspension.setTimeout(0);
            Events events = new Events();
            suspension.addListener(events);
            request.getCoyoteRequest().setReadListener(events);
        }
    }

    /** Has the step run soon. Any thread may call this. */
    public void wake() {
        if (woken.compareAndSet(false, true)) {
            try {
                threads.execute(this::resumeWoken);
            } catch (RejectedExecutionException stopped) {
                // The server has stopped, and has closed the connection.
                woken.set(false);
            }
        }
    }

    /** Without the connection's lock, Tomcat could give a broken request's objects to another caller during the step. */
    private void resumeWoken() {
        connection.lock();
        try {
            woken.set(false);
            resume();
        } finally {
            connection.unlock();
        }
    }

    /** Tells the step to wait no longer, because too many do. Any thread may call this. */
    void evict() {
        evicted = true;
        wake();
    }

    public boolean isEvicted() {
        return evicted;
    }

    private synchronized void resume() {
        try {
            proceed();
        } catch (IOException hungUp) {
            // Nobody is left to tell.
            return;
        } catch (ServletException unhandled) {
            throw new IllegalStateException(unhandled);
        }
    }

    private void proceed() throws IOException, ServletException {
        boolean waiting = false;
        try {
            while (step != null && !waiting) {
                Step running = step;
                long delay = running.advance();
                if (delay != Step.DONE && isBroken()) {
                    step = null;
                } else if (delay != Step.DONE) {
                    waitFor(delay);
                    waiting = true;
                } else if (running.equals(step)) {
                    step = replied ? null : afterReply();
                    if (step == null && http2 && suspension != null && !response.isErrorReportRequired()) {
                        finishStream();
                    }
                }
            }
        } finally {
            if (!waiting) {
                end();
            }
        }
    }

    private boolean isBroken() {
        AtomicBoolean usable = new AtomicBoolean();
        request.getCoyoteRequest().action(ActionCode.IS_IO_ALLOWED, usable);
        return !usable.get();
    }

    private @Nullable Step afterReply() {
        replied = true;
        closeCall();
        return input.isFinished() ? null : new BodyDiscard(this, request, response);
    }

    /** If Tomcat found the stream reset while completing it, it would close the connection and lose the request. */
    private void finishStream() {
        try {
            response.finishResponse();
            response.getCoyoteResponse().action(ActionCode.CLOSE, null);
        } catch (IOException reset) {
            response.getCoyoteResponse().action(ActionCode.CLOSE_NOW, reset);
        }
    }

    private void waitFor(long nanos) {
        suspend();
        if (!inWaitingRoom) {
            inWaitingRoom = true;
            room.enter(this);
        }
        long now = System.nanoTime();
        if (nanos == 0) {
            wake();
        } else if (timer == null || timerDue - now <= 0 || timerDue - now > nanos) {
            cancelTimer();
            timerDue = now + nanos;
            timer = room.wakeAfter(this, nanos);
        }
    }

    /** Call it before a long piece of work, during which a timer would only park a thread at the lock. */
    public void stopWaiting() {
        cancelTimer();
        if (inWaitingRoom) {
            inWaitingRoom = false;
            room.leave(this);
        }
    }

    private void cancelTimer() {
        if (timer != null) {
            timer.cancel(false);
            timer = null;
        }
    }

    /** Gives back the call's memory. */
    public void closeCall() {
        if (call != null) {
            call.close();
            call = null;
        }
    }

    private synchronized void end() {
        if (release() && suspension != null) {
            try {
                suspension.complete();
            } catch (IllegalStateException broken) {
                // The connection failed meanwhile, and Tomcat ends the request itself.
                return;
            }
        }
    }

    /** Gives back all that the exchange holds. False if that was done before. */
    private synchronized boolean release() {
        step = null;
        closeCall();
        stopWaiting();
        boolean first = !over;
        over = true;
        return first;
    }

    /** Tomcat reuses the request once these have told of its end, so they wait at the lock for a step that is running. */
    private final class Events implements ReadListener, AsyncListener {
        private volatile boolean hungUp;

        @Override
        public void onDataAvailable() {
            resume();
        }

        @Override
        public void onAllDataRead() {
            resume();
        }

        @Override
        public void onError(Throwable failure) {
            release();
        }

        @Override
        public void onError(AsyncEvent event) {
            release();
            hungUp = isHangUp(event.getThrowable());
        }

        @Override
        public void onTimeout(AsyncEvent event) {
            end();
        }

        @Override
        public void onComplete(AsyncEvent event) {
            release();
            if (hungUp) {
                // Tomcat has made a 500 of it, which the request's series is about to record.
                response.setStatus(Response.SC_BAD_REQUEST);
            }
        }

        @Override
        public void onStartAsync(AsyncEvent event) {}
    }
}
