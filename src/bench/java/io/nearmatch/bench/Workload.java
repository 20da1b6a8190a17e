package io.nearmatch.bench;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Requests to one route, which are sent in rotation. */
record Workload(String path, List<? extends Map<String, ?>> bodies) {
    /** A request for each pattern. */
    static Workload singles(String task, Map<String, ?> options, List<String> patterns) {
        return new Workload(
                "/v1/" + task,
                patterns.stream()
                        .map(pattern -> with(options, "pattern", pattern))
                        .toList());
    }

    static Workload batches(String task, Map<String, ?> options, List<String> patterns, int size) {
        return new Workload(
                "/v1/" + task + "/batch",
                Inputs.chunks(patterns, size).stream()
                        .map(batch -> with(options, "patterns", batch))
                        .toList());
    }

    static Map<String, ?> with(Map<String, ?> body, String field, Object value) {
        Map<String, Object> copy = new HashMap<>(body);
        copy.put(field, value);
        return copy;
    }

    Workload with(String field, Object value) {
        return new Workload(
                path, bodies.stream().map(body -> with(body, field, value)).toList());
    }

    /** How many patterns or pairs a request holds. */
    int items(int request) {
        Map<String, ?> body = bodies.get(request);
        return body.get(body.containsKey("pairs") ? "pairs" : "patterns") instanceof List<?> batch ? batch.size() : 1;
    }
}
