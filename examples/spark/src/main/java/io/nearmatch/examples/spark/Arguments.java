package io.nearmatch.examples.spark;

import io.nearmatch.api.Options;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The job's command line. {@code lookup} holds the options that go to the library, as they were written. */
record Arguments(
        String left,
        String leftColumn,
        String right,
        String rightColumn,
        String output,
        int sliceRows,
        Map<String, String> lookup)
        implements Serializable {

    private static final String USAGE =
            "Give LEFT COLUMN RIGHT COLUMN OUTPUT, and then any of sliceRows, metric, ignore,"
                    + " maxDistance, maxErrorRate and minSimilarity as NAME=VALUE.";

    static Arguments parse(String... words) {
        if (words.length < 5) {
            throw new IllegalArgumentException("Arguments are missing. " + USAGE);
        }
        int sliceRows = 2_000_000;
        Map<String, String> lookup = new HashMap<>();
        for (String word : List.of(words).subList(5, words.length)) {
            String[] option = word.split("=", 2);
            if (option.length < 2) {
                throw new IllegalArgumentException(word + ": it has no value. " + USAGE);
            } else if (!option[0].equals("sliceRows")) {
                lookup.put(option[0], option[1]);
            } else if (option[1].matches("[1-9]\\d{0,8}")) {
                sliceRows = Integer.parseInt(option[1]);
            } else {
                throw new IllegalArgumentException("sliceRows: it is out of range. Give a whole number from 1 up.");
            }
        }
        return new Arguments(words[0], words[1], words[2], words[3], words[4], sliceRows, lookup);
    }

    /** There is no {@code rankBy}, since slices are merged by distance. */
    Options options() {
        Options options = Options.defaults().limit(1).with("skipInvalid", true);
        for (Map.Entry<String, String> option : lookup.entrySet()) {
            String name = option.getKey();
            String value = option.getValue();
            options = switch (name) {
                case "metric" -> options.with(name, value);
                case "ignore" -> options.with(name, List.of(value.split(",", -1)));
                case "maxDistance", "maxErrorRate", "minSimilarity" -> options.with(name, number(name, value));
                default -> throw new IllegalArgumentException(name + ": the option is unknown. " + USAGE);
            };
        }
        return options;
    }

    private static BigDecimal number(String name, String value) {
        try {
            return new BigDecimal(value);
        } catch (NumberFormatException notOne) {
            throw new IllegalArgumentException(name + ": it is no number. Give one such as 0.8.", notOne);
        }
    }
}
