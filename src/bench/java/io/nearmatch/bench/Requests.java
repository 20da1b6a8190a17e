package io.nearmatch.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** A workload on one service, timed as whole requests on one connection. */
final class Requests implements Side {
    private static final double WARM_UP_STEP_SECONDS = 1;
    private static final double LONGEST_WARM_UP_SECONDS = 12;

    /** The share of the time that the compilers of a warm service may still take. */
    private static final double QUIET_COMPILERS = 0.03;

    private final String name;
    private final Service service;
    private final Workload workload;
    private final List<byte[]> bodies;
    private int next;

    Requests(String name, Service service, Workload workload) {
        this.name = name;
        this.service = service;
        this.workload = workload;
        this.bodies = workload.bodies().stream()
                .map(JsonMapper.shared()::writeValueAsBytes)
                .toList();
    }

    Workload workload() {
        return workload;
    }

    @Override
    public String name() {
        return name;
    }

    /** The answers for the first patterns or pairs, without the fields that depend on the engine. */
    List<JsonNode> answers(int count) throws IOException, InterruptedException {
        List<JsonNode> answers = new ArrayList<>();
        for (int request = 0; answers.size() < count; request++) {
            JsonNode reply = service.post(workload.path(), workload.bodies().get(request));
            if (reply.has("results")) {
                reply.get("results").forEach(answers::add);
            } else {
                answers.add(((ObjectNode) reply).remove(List.of("algorithm", "stats")));
            }
        }
        return answers.subList(0, count);
    }

    @Override
    public void warmUp() throws IOException, InterruptedException {
        double compiled = service.compilerSeconds();
        double spent = 0;
        boolean quiet = false;
        while (!quiet && spent < LONGEST_WARM_UP_SECONDS) {
            double seconds = send(WARM_UP_STEP_SECONDS).nanos() / 1e9;
            double before = compiled;
            compiled = service.compilerSeconds();
            quiet = compiled - before < QUIET_COMPILERS * seconds;
            spent += seconds;
        }
        next = 0;
    }

    @Override
    public Lap turn() throws IOException {
        return send(TURN_SECONDS);
    }

    private Lap send(double seconds) throws IOException {
        Lap total = new Lap(0, 0);
        while (total.nanos() < seconds * 1e9) {
            total = total.plus(new Lap(service.requestNanos(workload.path(), bodies.get(next)), workload.items(next)));
            next = (next + 1) % bodies.size();
        }
        return total;
    }
}
