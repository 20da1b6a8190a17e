package io.nearmatch.corpus;

import io.nearmatch.core.Refusal;
import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Metric;
import io.nearmatch.core.lookup.Dictionary;
import io.nearmatch.core.search.SearchText;
import io.nearmatch.core.text.Folding;
import io.nearmatch.core.text.Genome;
import io.nearmatch.core.text.Symbols;
import io.nearmatch.json.CostsJson;
import io.nearmatch.json.RecordReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Everything in the data folder, read and indexed once. */
public final class DataFolder {
    private static final Logger LOG = LoggerFactory.getLogger(DataFolder.class);

    private record MetricFile(
            @Nullable String metric, @Nullable CostsJson costs) {}

    private final Map<String, Corpus> corpora = new TreeMap<>();
    private final Map<String, Metric> metrics = new LinkedHashMap<>();
    private final Work work = Work.unlimited();

    private DataFolder() {
        Metric.BUILT_IN.forEach(metric -> metrics.put(metric.name(), metric));
    }

    public static DataFolder empty() {
        return new DataFolder();
    }

    public static DataFolder load(Path root) {
        if (!Files.isDirectory(root)) {
            throw new DataFolderException(root, "there is no such folder");
        }
        DataFolder folder = new DataFolder();
        Map<String, Path> corpusFiles = new HashMap<>();
        Map<String, BiConsumer<String, String>> texts =
                Map.of("txt", folder::addText, "fa", folder::addDna, "fasta", folder::addDna, "fna", folder::addDna);
        read(root.resolve("texts"), texts, corpusFiles);
        read(root.resolve("dictionaries"), Map.of("txt", folder::addDictionary), corpusFiles);
        read(root.resolve("metrics"), Map.of("json", folder::addMetric), new HashMap<>());
        if (folder.corpora.isEmpty() && folder.metrics.size() == Metric.BUILT_IN.size()) {
            LOG.warn("{} has nothing to load; files go in its texts, dictionaries and metrics folders", root);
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

    /** A loader, chosen by ending, takes a name and the file's text. */
    private static void read(Path folder, Map<String, BiConsumer<String, String>> loaders, Map<String, Path> taken) {
        String endings = String.join("|", new TreeMap<>(loaders).keySet());
        Pattern fileName = Pattern.compile("(.+)\\.(" + endings + ")(\\.gz)?", Pattern.CASE_INSENSITIVE);
        for (Path file : visibleFiles(folder)) {
            Matcher parts = fileName.matcher(String.valueOf(file.getFileName()));
            BiConsumer<String, String> loader =
                    parts.matches() ? loaders.get(parts.group(2).toLowerCase(Locale.ROOT)) : null;
            if (loader == null) {
                LOG.warn("Skipping {}: only files that end in {}, gzipped or not, are read there", file, endings);
                continue;
            }
            Path twin = taken.putIfAbsent(parts.group(1), file);
            if (twin != null) {
                throw new DataFolderException(file, twin + " has the same name, " + parts.group(1) + ". Rename one");
            }
            load(file, parts.group(1), loader);
        }
    }

    private static void load(Path file, String name, BiConsumer<String, String> loader) {
        long start = System.nanoTime();
        try {
            String text = TextFiles.read(file);
            if (text.isBlank()) {
                LOG.warn("{} is empty", file);
            }
            loader.accept(name, text);
        } catch (IOException unreadable) {
            throw new DataFolderException(file, describe(unreadable));
        } catch (Refusal malformed) {
            throw new DataFolderException(file, malformed.detail());
        } catch (OutOfMemoryError tooBig) {
            throw new DataFolderException(file, "it does not fit in the heap. Raise -Xmx, or split a file above 2 GB");
        }
        LOG.info("Loaded {} in {} ms", file, (System.nanoTime() - start) / 1_000_000);
    }

    /** Hidden entries include a Kubernetes volume's {@code ..data}, which its visible links point into. */
    private static List<Path> visibleFiles(Path folder) {
        if (!Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> !String.valueOf(file.getFileName()).startsWith("."))
                    .sorted()
                    .toList();
        } catch (IOException unreadable) {
            throw new DataFolderException(folder, describe(unreadable));
        }
    }

    private static String describe(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "it is a link to something that does not exist";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission is denied";
        }
        return failure instanceof NotDirectoryException ? "it is not a folder" : String.valueOf(failure.getMessage());
    }

    private void addText(String name, String text) {
        Symbols original = Symbols.of(text, work);
        SearchText.Prose normalized = new SearchText.Prose(Folding.NFC.prepare(original, work));
        normalized.haystack().index(work);
        corpora.put(name, new Corpus.Text(original, normalized));
    }

    private void addDna(String name, String text) {
        SearchText.Bases bases = new SearchText.Bases(Genome.parse(Symbols.of(text, work), work));
        bases.haystack().index(work);
        corpora.put(name, new Corpus.Dna(bases));
    }

    private void addDictionary(String name, String text) {
        List<String> entries = TextFiles.entries(text);
        Dictionary normalized = new Dictionary(entries, Folding.NFC, work);
        normalized.index(work);
        corpora.put(name, new Corpus.Words(entries, normalized));
    }

    private void addMetric(String name, String text) {
        if (metrics.containsKey(name)) {
            throw Refusal.invalid("a built-in metric has that name. Rename the file.");
        }
        byte[] json = text.getBytes(StandardCharsets.UTF_8);
        MetricFile file = RecordReader.read(json, json.length, MetricFile.class, field -> Integer.MAX_VALUE, work);
        Metric base = file.metric() == null ? Metric.LEVENSHTEIN : Metric.builtIn(file.metric());
        metrics.put(name, base.derive(name, CostsJson.overrides(file.costs())));
    }
}
