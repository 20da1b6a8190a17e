package io.nearmatch.web.http;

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
final class Exchange {
    private static final String ATTRIBUTE = Exchange.class.getName();

    /** Something that may have to wait. It can be run at any time, so it looks for itself what has happened. */
    interface Step {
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
    private final AtomicBoolean woken = new AtomicBoolean();
    private @Nullable Call call;
    private @Nullable Step step;
    private @Nullable AsyncContext suspension;
    private @Nullable Future<?> alarm;
    private long alarmTime;
    private boolean seated;
    private boolean replied;
    private boolean over;
    private volatile boolean dismissed;

    Exchange(Request request, Response response, WaitingRoom room) {
        this.request = request;
        this.response = response;
        this.room = room;
        this.threads = request.getConnector().getProtocolHandler().getExecutor();
        this.connection =
                Objects.requireNonNullElseGet(UploadProtocol.lockOf(request.getCoyoteRequest()), ReentrantLock::new);
        this.input = new BodyInput(request.getCoyoteRequest(), this::suspend);
        request.setAttribute(ATTRIBUTE, this);
    }

    static Exchange of(ServletRequest request) {
        return Objects.requireNonNull((Exchange) request.getAttribute(ATTRIBUTE), "ExchangeValve was passed by");
    }

    /** The time that is left of a transfer which began at {@code start}: negative once it is too long or too silent. */
    long timeLeft(long start) {
        long now = System.nanoTime();
        return Math.min(start + room.transferNanos() - now, input.lastArrival() + room.silenceNanos() - now);
    }

    BodyInput input() {
        return input;
    }

    /** Null outside the API, and for a caller without the key. */
    @Nullable
    Call call() {
        return call;
    }

    /** Holds the call open until the reply is out. */
    void hold(Call opened) {
        call = opened;
    }

    synchronized void serve(Step first) throws IOException, ServletException {
        step = first;
        proceed();
    }

    /** Puts off the reply: {@code next} is run when the present step has returned. */
    void defer(Step next) {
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
    void wake() {
        if (woken.compareAndSet(false, true)) {
            try {
                threads.execute(this::resumeUnasked);
            } catch (RejectedExecutionException stopped) {
                // The server has stopped, and has closed the connection.
                woken.set(false);
            }
        }
    }

    /** Without the connection's lock, Tomcat could give a broken request's objects to another caller during the step. */
    private void resumeUnasked() {
        connection.lock();
        try {
            woken.set(false);
            resume();
        } finally {
            connection.unlock();
        }
    }

    /** Tells the step to wait no longer, because too many do. Any thread may call this. */
    void dismiss() {
        dismissed = true;
        wake();
    }

    boolean isDismissed() {
        return dismissed;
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
                long patience = running.advance();
                if (patience != Step.DONE && isBroken()) {
                    step = null;
                } else if (patience != Step.DONE) {
                    waitFor(patience);
                    waiting = true;
                } else if (running.equals(step)) {
                    step = replied ? null : afterReply();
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
        return input.isFinished() ? null : new ReadOff(this, request, response);
    }

    private void waitFor(long nanos) {
        suspend();
        if (!seated) {
            seated = true;
            room.enter(this);
        }
        long now = System.nanoTime();
        if (nanos == 0) {
            wake();
        } else if (alarm == null || alarmTime - now <= 0 || alarmTime - now > nanos) {
            cancelAlarm();
            alarmTime = now + nanos;
            alarm = room.wakeAfter(this, nanos);
        }
    }

    /** Call it before a long piece of work, during which an alarm would only park a thread at the lock. */
    void stopWaiting() {
        cancelAlarm();
        if (seated) {
            seated = false;
            room.leave(this);
        }
    }

    private void cancelAlarm() {
        if (alarm != null) {
            alarm.cancel(false);
            alarm = null;
        }
    }

    /** Gives back the call's memory. */
    void closeCall() {
        if (call != null) {
            call.close();
            call = null;
        }
    }

    private synchronized void end() {
        if (letGo() && suspension != null) {
            try {
                suspension.complete();
            } catch (IllegalStateException broken) {
                // The connection failed meanwhile, and Tomcat ends the request itself.
                return;
            }
        }
    }

    /** Gives back all that the exchange holds. False if that was done before. */
    private synchronized boolean letGo() {
        step = null;
        closeCall();
        stopWaiting();
        boolean first = !over;
        over = true;
        return first;
    }

    /** Tomcat reuses the request once these have told of its end, so they wait at the lock for a step that is running. */
    private final class Events implements ReadListener, AsyncListener {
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
            letGo();
        }

        @Override
        public void onError(AsyncEvent event) {
            letGo();
        }

        @Override
        public void onTimeout(AsyncEvent event) {
            end();
        }

        @Override
        public void onComplete(AsyncEvent event) {
            letGo();
        }

        @Override
        public void onStartAsync(AsyncEvent event) {}
    }
}
