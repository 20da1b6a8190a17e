package io.nearmatch.api;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * The options of a call, which are the fields of the service's request, under the same names and with the same defaults.
 * The commonest have methods, and {@link #with} sets any. The call checks them. Immutable.
 *
 * <pre>{@code
 * Options.defaults().maxDistance(2).ignore("case").with("gap", Map.of("marker", "..."))
 * }</pre>
 */
public final class Options {
    private static final Options DEFAULTS = new Options(Map.of());

    final Map<String, @Nullable Object> fields;

    private Options(Map<String, @Nullable Object> fields) {
        this.fields = fields;
    }

    /** No option is set. */
    public static Options defaults() {
        return DEFAULTS;
    }

    /**
     * These options and one more.
     *
     * @param field its name in the service's request
     * @param value as in JSON: a string, number or boolean, a list or array, a map or record for an object, or null for
     *     the default. A list or map must not change afterwards
     */
    public Options with(String field, @Nullable Object value) {
        Map<String, @Nullable Object> more = new LinkedHashMap<>(fields);
        more.put(field, value);
        return new Options(more);
    }

    /** An edit metric such as {@code osa} or {@code typo}, or a score such as {@code jaro-winkler}. */
    public Options metric(String metric) {
        return with("metric", metric);
    }

    /** The largest distance wanted, inclusive. */
    public Options maxDistance(double distance) {
        return with("maxDistance", distance);
    }

    /** The bound as a share of the pattern's length. */
    public Options maxErrorRate(double rate) {
        return with("maxErrorRate", rate);
    }

    /** The least similarity wanted, from 0 to 1. */
    public Options minSimilarity(double similarity) {
        return with("minSimilarity", similarity);
    }

    /** Kinds of difference to overlook, such as {@code case} and {@code accents}. */
    public Options ignore(String... kinds) {
        return with("ignore", List.of(kinds));
    }

    /** How many of the first-ranked matches to keep. */
    public Options limit(int matches) {
        return with("limit", matches);
    }

    /** The deadline of each call, after which it ends with {@code deadline-exceeded}. There is none by default. */
    public Options timeout(Duration timeout) {
        long millis = TimeUnit.MILLISECONDS.convert(timeout);
        return with("timeoutMillis", Math.min(Integer.MAX_VALUE, millis == 0 && !timeout.isZero() ? 1 : millis));
    }

    @Override
    public String toString() {
        return fields.toString();
    }
}
