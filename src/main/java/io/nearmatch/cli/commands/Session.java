package io.nearmatch.cli.commands;

import io.nearmatch.cli.io.InOrder;
import io.nearmatch.cli.io.Progress;
import io.nearmatch.cli.io.Results;
import io.nearmatch.cli.io.Terminal;
import io.nearmatch.core.Lender;
import io.nearmatch.task.Request;
import io.nearmatch.task.local.LocalRunner;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Executor;

/** What a command has while it runs. */
record Session(
        Terminal terminal,
        Map<String, Object> fields,
        LocalRunner runner,
        Executor executor,
        int threads,
        Results results,
        Progress progress) {
    /** The flags' fields lie over the defaults, and under the inputs. The request may use every thread. */
    <A> A answer(Class<? extends Request<A>> type, Map<String, ?> defaults, Map<String, ?> inputs) {
        Map<String, Object> all = new HashMap<>(defaults);
        all.putAll(fields);
        all.putAll(inputs);
        return runner.answer(type, all, progress::reach);
    }

    /** For a command that runs a request on each thread. */
    Session withoutBorrowing() {
        return new Session(terminal, fields, runner.borrowingFrom(Lender.NONE), executor, threads, results, progress);
    }

    /** With one thread, each piece is worked on as it is read. */
    InOrder inOrder(int atOnce) {
        return new InOrder(threads == 1 ? Runnable::run : executor, atOnce);
    }
}
