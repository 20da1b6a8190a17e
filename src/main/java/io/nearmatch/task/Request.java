package io.nearmatch.task;

/**
 * A request as every door has it: a record of the caller's fields, which applies their defaults and checks.
 *
 * @param <A> its answer
 */
public interface Request<A> {
    /** The name under which its engines are listed and metered. */
    String task();

    RoutingOptions routing();

    /** The door calls this under the request's deadline. It throws a {@code Refusal} if there is no answer. */
    A answer(TaskContext context);
}
