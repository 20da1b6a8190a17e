package io.nearmatch.bench;

import java.io.IOException;

/** Small requests from wrk on many connections. The time is the interval between answers. */
record Throughput(String name, Service service, Workload workload) implements Side {
    private static final int CONNECTIONS = 16;
    private static final int WARM_UP_SECONDS = 6;

    @Override
    public void warmUp() throws IOException, InterruptedException {
        service.wrk(workload.path(), workload.bodies(), CONNECTIONS, WARM_UP_SECONDS);
    }

    /** wrk runs for whole seconds. */
    @Override
    public Lap turn() throws IOException, InterruptedException {
        return new Lap(
                service.wrk(workload.path(), workload.bodies(), CONNECTIONS, 1).nanosPerRequest(), 1);
    }

    @Override
    public double allowanceSeconds() {
        return 4;
    }
}
