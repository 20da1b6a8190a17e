package io.nearmatch.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One job's sides, timed in alternating turns so that the machine's drift falls on all of them alike. */
record Race(Side ours, List<Side> peers, @Nullable Side release) {
    static final int TURNS = 8;

    /** The mean for one pattern or pair. */
    record Time(String name, double nanos) {}

    record Result(Time ours, List<Time> peers, @Nullable Time release) {
        double ratio(Time other) {
            return other.nanos() / ours.nanos();
        }

        boolean hasRival() {
            return !peers.isEmpty() || release != null;
        }

        /** To the first peer, or to the release where there is none. */
        double mainRatio() {
            return ratio(peers.isEmpty() && release != null ? release : peers.get(0));
        }
    }

    Result run() throws IOException, InterruptedException {
        List<Side> sides = new ArrayList<>(List.of(ours));
        sides.addAll(peers);
        if (release != null) {
            sides.add(release);
        }
        List<Time> times = time(sides);
        return new Result(
                times.get(0), times.subList(1, 1 + peers.size()), release == null ? null : times.get(times.size() - 1));
    }

    private static List<Time> time(List<Side> sides) throws IOException, InterruptedException {
        for (Side side : sides) {
            side.warmUp();
        }
        Side.Lap[] totals = new Side.Lap[sides.size()];
        Arrays.fill(totals, new Side.Lap(0, 0));
        double[] secondsSpent = new double[sides.size()];
        for (int turn = 0; turn < TURNS; turn++) {
            for (int place = 0; place < sides.size(); place++) {
                int side = turn % 2 == 0 ? place : sides.size() - 1 - place;
                if (secondsSpent[side] < sides.get(side).allowanceSeconds()) {
                    long start = System.nanoTime();
                    totals[side] = totals[side].plus(sides.get(side).turn());
                    secondsSpent[side] += (System.nanoTime() - start) / 1e9;
                }
            }
        }
        List<Time> times = new ArrayList<>();
        for (int side = 0; side < sides.size(); side++) {
            times.add(new Time(sides.get(side).name(), totals[side].nanos() / totals[side].items()));
        }
        return times;
    }
}
