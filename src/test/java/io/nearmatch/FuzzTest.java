package io.nearmatch;

import static org.assertj.core.api.Assertions.assertThat;

import io.nearmatch.core.RandomCases;
import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Metric;
import io.nearmatch.core.text.Symbols;
import io.nearmatch.core.text.fold.Folding;
import io.nearmatch.core.text.fold.Ignore;
import io.nearmatch.core.text.span.FoldedText;
import io.nearmatch.corpus.DataFolder;
import io.nearmatch.corpus.DataFolderException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Seeded damage to valid input. The answer may be a refusal, but never a crash or a hang. */
public class FuzzTest {
    private static final List<String> VALUES = List.of(
            "null",
            "true",
            "false",
            "0",
            "1",
            "2",
            "3",
            "-1",
            "0.5",
            "0.001",
            "0.999",
            "1000",
            "100000",
            "2147483647",
            "-2147483648",
            "1e30",
            "1e-30",
            "0e400",
            "[]",
            "[[]]",
            "{}",
            "[0, 0]",
            "[3, 1]",
            "[{}]",
            "''",
            "' '",
            "'a'",
            "'ß'",
            "'\\u0301'",
            "'\\u0000'",
            "'\\ud83d'",
            "'🚀'",
            "'>'",
            "'>a\\nACGT\\n>'",
            "'NNN'",
            "'a-\\nb'",
            "['']",
            "['a', 'a']",
            "['case', 'accents', 'whitespace', 'typography']",
            "['punctuation', 'spacing', 'vowelMarks']",
            "['wordOrder']",
            "['syllables', 'spacing']",
            "['script', 'case']",
            "'한글 Щ'",
            "'grapheme'",
            "[{'from': 'e', 'to': ''}, {'from': 'the', 'to': 'ß 🚀', 'wholeWord': true}]",
            "[{'from': ' ', 'to': 'a'}, {'from': 'a', 'to': ' '}]",
            "'line'",
            "'a e...t'",
            "{'marker': 'e', 'min': 1}",
            "{'marker': 'A', 'max': 2147483647}",
            "{'marker': ' ', 'min': 2147483647, 'max': 2147483647}",
            "{'before': 'the ', 'after': ' '}",
            "{'after': 'e', 'maxErrorRate': 0}",
            "{'marker': 'e', 'maxDistance': 0.5}",
            "{'substitutions': 0, 'gaps': 2147483647}",
            "{'side': 'both', 'minOverlap': 1}",
            "'end'",
            "'dna'",
            "'protein'",
            "'@r\\nACGT\\n+\\n@III'",
            "'; a\\n1 AC-G.X'",
            "'5′-AIG-3′'",
            "'manual'",
            "'word'",
            "'all'",
            "'best'",
            "'utf8'",
            "'hamming'",
            "'indel'",
            "'typo'",
            "'shape'",
            "'keyboard'",
            "'ocr'",
            "'jaro-winkler'",
            "'trigram'",
            "'words'",
            "'prefix'",
            "'part'",
            "'similarity'",
            "'likelihood'",
            "[null, '', 'a', 'ab']",
            "[0, 7, 7, 9223372036854775807]",
            "'handbook'",
            "'contigs'",
            "'words'",
            "{'substitute': 0}",
            "{'insert': 0.001, 'delete': 0.001, 'transpose': 0.001}",
            "{'insert': 1000, 'delete': 1000}",
            "{'insertions': [{'char': 'a', 'cost': 0.5}]}",
            "{'match': 1000, 'mismatch': -1000, 'gap': 0}",
            "{'match': 1, 'mismatch': 0.938, 'gap': 0.004}",
            "{'match': -1, 'mismatch': -2, 'gap': -1}");

    public static byte[] damaged(byte[] valid, Random random) {
        byte[] bytes =
                random.nextInt(4) == 0 ? Arrays.copyOf(valid, 1 + random.nextInt(valid.length + 4)) : valid.clone();
        for (int hits = random.nextInt(4); hits > 0; hits--) {
            bytes[random.nextInt(bytes.length)] =
                    random.nextBoolean() ? (byte) random.nextInt() : valid[random.nextInt(valid.length)];
        }
        return bytes;
    }

    @Property(tries = 80)
    void noRequestIsA500(@ForAll long seed) {
        RandomCases cases = new RandomCases(seed);
        Api api = TestService.usual();
        JsonNode description = api.get("/v3/api-docs").json();
        String path = cases.pick(description.get("paths").propertyNames().stream()
                .filter(name -> description.get("paths").get(name).has("post"))
                .toList());
        JsonNode content = description.get("paths").get(path).at("/post/requestBody/content/application~1json");
        List<String> fields = List.copyOf(description
                .at(content.at("/schema/$ref").asString().substring(1))
                .get("properties")
                .propertyNames());
        List<String> algorithms = api.get("/v1/algorithms").json().findValuesAsString("name");
        ObjectNode accepted = (ObjectNode) content.get("example");
        // Changes that the service accepts are kept, so a run drifts into odd but valid corners.
        for (int step = 0; step < 60; step++) {
            ObjectNode request = accepted.deepCopy();
            for (int changes = 1 + cases.random.nextInt(2); changes > 0; changes--) {
                String field = cases.pick(fields);
                request.set(
                        field,
                        Api.tree(field.equals("algorithm") ? "'" + cases.pick(algorithms) + "'" : cases.pick(VALUES)));
            }
            request.remove("timeoutMillis");
            byte[] body = request.toString().replace("\ud83d\"", "\\ud83d\"").getBytes(StandardCharsets.UTF_8);
            boolean damage = step % 10 == 0;
            Api.Reply reply = api.post(path.substring("/v1/".length()), damage ? damaged(body, cases.random) : body);
            assertThat(reply.status())
                    .as("%s %s gave %s", path, request, reply.text())
                    .isIn(200, 400, 422);
            accepted = reply.status() == 200 && !damage ? request : accepted;
        }
    }

    @Property(tries = 200)
    void aDamagedDataFileLoadsOrIsNamed(@ForAll long seed) throws IOException {
        RandomCases cases = new RandomCases(seed);
        String name = cases.pick(
                List.of("texts/contigs.fa", "texts/handbook.txt", "dictionaries/words.txt", "metrics/ocr.json"));
        byte[] saved = Files.readString(Path.of("data", name))
                .getBytes(cases.pick(List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16)));
        Path folder = Files.createTempDirectory("nearmatch");
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        Files.write(file, damaged(cases.random.nextInt(4) == 0 ? Api.gzip(saved) : saved, cases.random));
        try {
            DataFolder loaded = DataFolder.load(folder);
            assertThat(loaded.corpora().size() + loaded.metrics().size()).isEqualTo(Metric.BUILT_IN.size() + 1);
        } catch (DataFolderException refused) {
            assertThat(refused).hasMessageContaining(file.toString());
        } finally {
            for (Path made : List.of(file, file.getParent(), folder)) {
                Files.delete(made);
            }
        }
    }

    @Property(tries = 2000)
    void anyCodePointsFoldAndMapBack(@ForAll long seed) {
        RandomCases cases = new RandomCases(seed);
        int[] points = IntStream.generate(() -> cases.random.nextInt(cases.pick(List.of(0x80, 0x400, 0x3400, 0x20000))))
                .filter(c -> c < 0xD800 || c > 0xDFFF)
                .limit(30)
                .toArray();
        Folding folding = Folding.of(
                cases.random.nextBoolean(),
                Stream.of(Ignore.values())
                        .filter(kind -> cases.random.nextBoolean())
                        .toList());
        FoldedText text = folding.prepare(Symbols.of(points, points.length, Work.unlimited()), Work.unlimited());
        for (int i = 0; i < text.symbols().length(); i++) {
            assertThat(text.originalEnd(i))
                    .isGreaterThan(text.originalStart(i))
                    .isBetween(i == 0 ? 1 : text.originalEnd(i - 1), points.length);
        }
    }
}
