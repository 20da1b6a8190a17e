package io.nearmatch.cli.flags;

import io.nearmatch.cli.io.Fault;
import io.nearmatch.cli.io.Flags;
import io.nearmatch.json.RecordFields;
import io.nearmatch.json.schema.Doc;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/**
 * A flag for each field of a request, made from the record that declares it, so that a new option needs no code here.
 * An object's fields are flags too, as in {@code --gap-marker}.
 */
public final class RequestFlags {
    /** What one flag sets: the path of its field, and its value from what was typed. */
    private record Binding(List<String> path, Function<List<String>, Object> value) {}

    private static final String ALL_FIELDS = "--options";

    private final CommandSpec command;

    private RequestFlags(CommandSpec command) {
        this.command = command;
    }

    /** The command has its own arguments for the fields that are left out, and for those whose flags it has already. */
    public static void add(CommandSpec command, Class<?> request, Set<String> leftOut) {
        RequestFlags flags = new RequestFlags(command);
        for (RecordComponent field : RecordFields.of(request)) {
            String name = RecordFields.name(field);
            if (!leftOut.contains(name) && command.findOption(Flags.of(name)) == null) {
                flags.add(field, List.of(name));
            }
        }
        flags.add(
                ALL_FIELDS,
                "JSON|FILE",
                "Any of these fields as the API has them, such as a file from a data folder's metrics. A flag overrides it.",
                new Binding(List.of(), typed -> FlagValues.json(ALL_FIELDS, last(typed))),
                option -> {});
    }

    private void add(RecordComponent field, List<String> path) {
        String flag = Flags.of(String.join(".", path));
        Class<?> type = field.getType();
        Doc doc = field.isAnnotationPresent(Doc.class) ? field.getAnnotation(Doc.class) : type.getAnnotation(Doc.class);
        String help = doc == null ? "" : doc.value();
        List<String> choices = doc == null ? List.of() : List.of(doc.oneOf());
        Consumer<OptionSpec.Builder> offering =
                option -> option.completionCandidates(choices.isEmpty() ? null : choices);
        String listed = choices.isEmpty() ? help : help + " Takes " + String.join(", ", choices) + ".";
        if (type == Boolean.class) {
            add(
                    flag,
                    "",
                    help,
                    new Binding(path, typed -> true),
                    option -> option.arity("0").type(boolean.class));
            add(
                    "--no" + flag.substring(1),
                    "",
                    help,
                    new Binding(path, typed -> false),
                    option -> option.arity("0").type(boolean.class).hidden(true));
        } else if (type.isRecord()) {
            add(
                    flag,
                    "JSON|FILE",
                    help,
                    new Binding(path, typed -> FlagValues.whole(flag, type, last(typed))),
                    option -> {});
            for (RecordComponent inner : RecordFields.of(type)) {
                add(
                        inner,
                        Stream.concat(path.stream(), Stream.of(RecordFields.name(inner)))
                                .toList());
            }
        } else if (field.getGenericType() instanceof ParameterizedType list) {
            Class<?> item = (Class<?>) list.getActualTypeArguments()[0];
            add(
                    flag,
                    FlagValues.label(item),
                    listed,
                    new Binding(
                            path,
                            typed -> typed.stream()
                                    .flatMap(one -> FlagValues.items(flag, item, one).stream())
                                    .toList()),
                    offering);
        } else if (type == String.class) {
            add(flag, "TEXT", listed, new Binding(path, RequestFlags::last), offering);
        } else {
            add(flag, "N", help, new Binding(path, typed -> FlagValues.number(flag, last(typed))), option -> {
                if (flag.equals("--max-distance")) {
                    option.names("-k", flag);
                }
            });
        }
    }

    private void add(String flag, String label, String help, Binding binding, Consumer<OptionSpec.Builder> more) {
        OptionSpec.Builder option = OptionSpec.builder(flag)
                .type(String.class)
                .paramLabel(label)
                .userObject(binding)
                .description(help.replace("%", "%%"));
        more.accept(option);
        command.addOption(option.build());
    }

    private static String last(List<String> typed) {
        return typed.get(typed.size() - 1);
    }

    /** The request's fields from the flags that were given. An object's own flags override its JSON. */
    public static Map<String, Object> fields(ParseResult parsed) {
        Map<String, Object> fields = new LinkedHashMap<>();
        parsed.matchedOptions().stream()
                .filter(option -> option.userObject() instanceof Binding)
                .sorted(Comparator.comparing(
                        option -> ((Binding) option.userObject()).path().size()))
                .forEach(option -> {
                    Binding binding = (Binding) option.userObject();
                    set(fields, binding.path(), binding.value().apply(option.originalStringValues()));
                });
        return fields;
    }

    private static void set(Map<String, Object> object, List<String> path, @Nullable Object value) {
        if (path.size() == 1) {
            object.put(path.get(0), value);
        } else if (!path.isEmpty()) {
            Map<String, Object> inner = new LinkedHashMap<>();
            set(inner, List.of(), object.getOrDefault(path.get(0), Map.of()));
            set(inner, path.subList(1, path.size()), value);
            object.put(path.get(0), inner);
        } else if (value instanceof Map<?, ?> fields) {
            fields.forEach((name, field) -> object.put(String.valueOf(name), field));
        } else {
            throw new Fault("a flag's JSON is no object. Put its fields in braces.");
        }
    }
}
