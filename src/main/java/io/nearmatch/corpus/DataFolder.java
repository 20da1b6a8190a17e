package io.nearmatch.corpus;

import io.nearmatch.api.answers.CustomCosts;
import io.nearmatch.core.Refusal;
import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Metric;
import io.nearmatch.corpus.file.DataFile;
import io.nearmatch.corpus.file.Doubts;
import io.nearmatch.corpus.file.Sidecar;
import io.nearmatch.corpus.file.SourceFile;
import io.nearmatch.corpus.file.TextFiles;
import io.nearmatch.corpus.file.Warnings;
import io.nearmatch.json.CostsJson;
import io.nearmatch.json.RecordReader;
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Everything in the data folder, read and indexed once. */
public final class DataFolder {
    private record MetricFile(
            @Nullable String metric, @Nullable CustomCosts costs) {}

    /** A file to load, with the NAME.json and the NAME.aff that lie beside it. */
    private record Item(
            Shelf shelf,
            DataFile file,
            Format format,
            @Nullable DataFile sidecar,
            @Nullable DataFile affixes,
            Seniority seniority) {}

    private final Map<String, Corpus> corpora = new TreeMap<>();
    private final Map<String, Metric> metrics = new LinkedHashMap<>();
    private final Map<String, DataFile> corpusFiles = new HashMap<>();
    private final Map<String, DataFile> metricFiles = new HashMap<>();
    private final List<String> told = new ArrayList<>();
    private final Warnings warnings = new Warnings(warning -> {
        log(Level.WARNING, warning);
        told.add(warning);
    });

    private final boolean logs;

    private DataFolder(boolean logs) {
        this.logs = logs;
        Metric.BUILT_IN.forEach(metric -> metrics.put(metric.name(), metric));
    }

    public static DataFolder empty() {
        return new DataFolder(false);
    }

    /** For the service, whose log tells of each file. */
    public static DataFolder load(Path root) {
        return load(root, true);
    }

    /** For a caller who owns the log, and can ask for the {@link #warnings}. */
    public static DataFolder loadQuietly(Path root) {
        return load(root, false);
    }

    private static DataFolder load(Path root, boolean logs) {
        if (!Files.isDirectory(root)) {
            throw new DataFolderException(root, "there is no such folder");
        }
        DataFolder folder = new DataFolder(logs);
        List<Item> items = new ArrayList<>();
        DataFile top = DataFile.root(root);
        folder.warnOfStrays(top);
        for (Shelf shelf : Shelf.values()) {
            Path path = root.resolve(shelf.folderName());
            if (Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
                items.addAll(folder.items(shelf, children(top.child(path))));
            }
        }
        items.sort(Comparator.comparing(Item::seniority));
        boolean servedBefore = items.stream().anyMatch(item -> item.seniority() == Seniority.FIRST);
        items.forEach(item -> folder.add(item, servedBefore));
        if (folder.corpora.isEmpty() && folder.metricFiles.isEmpty()) {
            folder.log(
                    Level.WARNING,
                    root + " has nothing to load; files go in its texts, dictionaries and metrics folders");
        }
        return folder;
    }

    /** By name, in order. */
    public Map<String, Corpus> corpora() {
        return Collections.unmodifiableMap(corpora);
    }

    /** The built-in metrics, then the named ones. */
    public Map<String, Metric> metrics() {
        return Collections.unmodifiableMap(metrics);
    }

    /** Each file that was skipped, and the gravest guess about each other one. */
    public List<String> warnings() {
        return List.copyOf(told);
    }

    private static List<DataFile> children(DataFile folder) {
        try {
            return folder.children();
        } catch (IOException unreadable) {
            throw new DataFolderException(folder.path(), DataFile.cause(unreadable));
        }
    }

    private void warnOfStrays(DataFile root) {
        try {
            for (DataFile file : root.children()) {
                if (!Shelf.isOne(file)) {
                    warnings.skipped(
                            file,
                            "it lies directly in the data folder. Only what is inside texts, dictionaries and metrics"
                                    + " is read.");
                }
            }
        } catch (IOException unlisted) {
            // Its three folders may be readable all the same.
            warnings.add("The data folder itself cannot be listed: " + DataFile.cause(unlisted));
        }
    }

    /** Warns of the files that are neither loaded nor go with one that is. */
    private List<Item> items(Shelf shelf, List<DataFile> files) {
        Map<String, DataFile> byName = new HashMap<>();
        files.forEach(file -> byName.putIfAbsent(file.name() + "/" + file.ending(), file));
        List<Item> items = new ArrayList<>();
        Set<DataFile> used = new HashSet<>();
        for (DataFile file : files) {
            Format format = shelf.formatOf(file);
            if (format != null) {
                DataFile sidecar = format == Format.METRIC ? null : byName.get(file.name() + "/json");
                DataFile affixes = format == Format.HUNSPELL ? byName.get(file.name() + "/aff") : null;
                items.add(new Item(shelf, file, format, sidecar, affixes, Seniority.of(shelf, file)));
                used.addAll(Arrays.asList(file, sidecar, affixes));
            }
        }
        for (DataFile file : files) {
            if (!used.contains(file)) {
                warnings.skipped(
                        file,
                        file.ending().equals("json")
                                ? "it would hold the settings of a corpus called " + file.name()
                                        + ", but none lies beside it."
                                : shelf.whyNot(file));
            }
        }
        return items;
    }

    /** If version 1.0 served something from this folder, no file that it skipped may stop start-up, even by its size. */
    private void add(Item item, boolean servedBefore) {
        DataFile file = item.file();
        Map<String, DataFile> taken = item.format() == Format.METRIC ? metricFiles : corpusFiles;
        boolean required = item.seniority() == Seniority.FIRST;
        long start = System.nanoTime();
        try {
            DataFile twin = taken.get(file.name());
            if (twin != null) {
                throw new IOException(twin.shown() + " has the same name, " + file.name() + ". Rename one");
            }
            if (item.format() == Format.METRIC) {
                addMetric(file);
            } else {
                addCorpus(item);
            }
            taken.put(file.name(), file);
            log(Level.INFO, "Loaded " + file.path() + " in " + (System.nanoTime() - start) / 1_000_000 + " ms");
        } catch (HeapNeed.TooSmall tooSmall) {
            reject(file, DataFile.cause(tooSmall), required || item.seniority() == Seniority.SECOND && !servedBefore);
        } catch (IOException unreadable) {
            reject(file, DataFile.cause(unreadable), required);
        } catch (Refusal malformed) {
            reject(file, malformed.detail(), required);
        }
    }

    private void reject(DataFile file, String cause, boolean stops) {
        if (stops) {
            throw new DataFolderException(file.path(), cause);
        }
        warnings.skipped(file, cause);
    }

    private void addCorpus(Item item) throws IOException {
        DataFile file = item.file();
        Sidecar settings = settings(item);
        Format format = item.format().under(settings);
        Doubts doubts = new Doubts(Doubts.sidecarAdvice(file.name()));
        if (!fits(new SourceFile(file, null, settings, doubts, warnings), format, item.affixes())) {
            corpora.remove(file.name());
            throw HeapNeed.tooSmallFor(file, format, settings);
        }
        warnings.about(file, doubts);
    }

    /** Trying is the only test that turns away no file that would fit. Nothing else is running yet. */
    private boolean fits(SourceFile source, Format format, @Nullable DataFile affixes) throws IOException {
        try {
            Corpus corpus = CorpusFiles.read(source, format, affixes);
            if (corpus.size() == 0) {
                source.doubts().warn(Doubts.Harm.MISREAD, "it is empty.");
            }
            corpora.put(source.file().name(), corpus);
            return HeapNeed.leavesRoom();
        } catch (OutOfMemoryError tooLarge) {
            return false;
        }
    }

    /** A NAME.json that is not understood may be about something else, so its corpus loads without it. */
    private Sidecar settings(Item item) {
        DataFile sidecar = item.sidecar();
        if (sidecar == null) {
            return Sidecar.NONE;
        }
        List<String> fields = item.shelf() == Shelf.TEXTS
                ? item.file().isFolder() ? Sidecar.FOLDER_FIELDS : Sidecar.TEXT_FIELDS
                : item.format() == Format.HUNSPELL ? List.of("encoding") : Sidecar.LIST_FIELDS;
        try {
            return Sidecar.read(sidecar.path(), fields);
        } catch (IOException unreadable) {
            warnings.skipped(sidecar, DataFile.cause(unreadable));
        } catch (Refusal malformed) {
            warnings.skipped(sidecar, malformed.detail());
        } catch (OutOfMemoryError tooLarge) {
            warnings.skipped(sidecar, "it is far too large to be the settings of a corpus.");
        }
        return Sidecar.NONE;
    }

    private void addMetric(DataFile file) throws IOException {
        if (metrics.containsKey(file.name())) {
            throw Refusal.invalid("a built-in metric has that name. Rename the file.");
        }
        try {
            byte[] json = TextFiles.read(file.path()).getBytes(StandardCharsets.UTF_8);
            MetricFile read = RecordReader.read(
                    json, json.length, MetricFile.class, field -> Integer.MAX_VALUE, Work.unlimited());
            Metric base = read.metric() == null ? Metric.LEVENSHTEIN : Metric.builtIn(read.metric());
            metrics.put(file.name(), base.derive(file.name(), CostsJson.overrides(read.costs())));
        } catch (OutOfMemoryError tooLarge) {
            throw HeapNeed.tooSmallFor(file, Format.METRIC, Sidecar.NONE);
        }
    }

    /** The logger is looked up only now, since that would slow every command's start. */
    private void log(Level level, String message) {
        if (logs) {
            System.getLogger(DataFolder.class.getName()).log(level, message);
        }
    }
}
