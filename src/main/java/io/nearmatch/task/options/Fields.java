package io.nearmatch.task.options;

import io.nearmatch.core.Refusal;
import io.nearmatch.task.TaskContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Checks on request fields that several routes need. */
public final class Fields {
    private static final ClassValue<Map<String, Object>> CHOICES = new ClassValue<>() {
        @Override
        protected Map<String, Object> computeValue(Class<?> type) {
            Map<String, Object> byName = new LinkedHashMap<>();
            for (Object constant : type.getEnumConstants()) {
                String snake = constant.toString().toLowerCase(Locale.ROOT);
                byName.put(
                        Pattern.compile("_(.)")
                                .matcher(snake)
                                .replaceAll(word -> word.group(1).toUpperCase(Locale.ROOT)),
                        constant);
            }
            return byName;
        }
    };

    private Fields() {}

    /** The constant with this name in camel case. */
    public static <E extends Enum<E>> E choice(String field, @Nullable String name, E otherwise) {
        if (name == null) {
            return otherwise;
        }
        Map<String, Object> choices = CHOICES.get(otherwise.getDeclaringClass());
        Object chosen = choices.get(name);
        if (chosen == null) {
            throw Refusal.unknown(field, name, choices.keySet());
        }
        return otherwise.getDeclaringClass().cast(chosen);
    }

    public static int limit(@Nullable Integer asked, int otherwise, TaskContext context) {
        int most = context.mostMatches();
        if (asked != null && (asked < 1 || asked > most)) {
            throw Refusal.outOfRange("limit", 1, most);
        }
        return asked != null ? asked : Math.min(otherwise, most);
    }

    public static @Nullable Integer atLeast(int least, String field, @Nullable Integer value) {
        if (value != null && value < least) {
            throw Refusal.invalid(field + ": it is too small. Send " + least + " or more.");
        }
        return value;
    }

    public static <I, T> T inlineOrNamed(
            String field,
            @Nullable I inline,
            String nameField,
            @Nullable String name,
            Function<I, T> fromInline,
            Function<String, T> fromName) {
        if (inline != null && name == null) {
            return fromInline.apply(inline);
        }
        if (inline == null && name != null) {
            return fromName.apply(name);
        }
        throw Refusal.invalid(field + " and " + nameField + ": "
                + (inline == null ? "both are missing" : "both are given") + ". Send exactly one.");
    }

    /** One bad item fails its batch, and is named by its index. */
    public static <A, B> List<B> eachItem(String field, List<A> items, Function<A, B> step) {
        List<B> results = new ArrayList<>(items.size());
        try {
            for (A item : items) {
                results.add(step.apply(item));
            }
        } catch (Refusal refusal) {
            throw refusal.at(field + "[" + results.size() + "]");
        }
        return results;
    }

    public static void checkCounts(long[] counts, int candidates) {
        if (counts.length != candidates) {
            throw Refusal.invalid("counts: there are " + counts.length + " for " + candidates
                    + " candidates. Send one for each candidate, null ones included.");
        }
        for (int index = 0; index < counts.length; index++) {
            if (counts[index] < 0) {
                throw Refusal.invalid("counts[" + index + "]: it is negative. Send 0 or more.");
            }
        }
    }
}
