package io.nearmatch.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** A library that peers.cpp calls in process. Each turn takes the next share of the work. */
final class NativePeer implements Side {
    /** In the modes that compare pairs, the text has a line for each pattern. */
    record Share(String text, List<String> patterns) {}

    private final String name;
    private final String mode;
    private final int bound;
    private final List<Share> shares;
    private int turns;

    NativePeer(String name, String mode, int bound, List<Share> shares) {
        this.name = name;
        this.mode = mode;
        this.bound = bound;
        this.shares = shares;
    }

    /** Searches of one text, spread evenly over the turns. */
    static NativePeer searching(String name, String mode, int bound, String text, List<String> patterns) {
        return new NativePeer(
                name,
                mode,
                bound,
                Inputs.chunks(patterns, Math.max(1, patterns.size() / Race.TURNS)).stream()
                        .map(some -> new Share(text, some))
                        .toList());
    }

    @Override
    public String name() {
        return name;
    }

    /** The numbers that peers.cpp prints for each pattern. */
    List<List<Long>> answers() throws IOException, InterruptedException {
        List<List<Long>> answers = new ArrayList<>();
        for (Share share : shares) {
            for (String line : run(share, 0)) {
                answers.add(Pattern.compile(" ")
                        .splitAsStream(line)
                        .filter(value -> !value.isEmpty())
                        .map(Long::valueOf)
                        .toList());
            }
        }
        return answers;
    }

    @Override
    public Lap turn() throws IOException, InterruptedException {
        Share share = shares.get(turns++ % shares.size());
        return new Lap(Double.parseDouble(run(share, TURN_SECONDS).get(0)), 1);
    }

    private List<String> run(Share share, double seconds) throws IOException, InterruptedException {
        return Programs.run(
                Programs.OUTPUT.resolve("peers"),
                mode,
                Files.writeString(Programs.OUTPUT.resolve("text.txt"), share.text()),
                Files.write(Programs.OUTPUT.resolve("patterns.txt"), share.patterns()),
                bound,
                seconds);
    }
}
