package io.nearmatch.core.duplicates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.nearmatch.core.BadItems;
import io.nearmatch.core.Engines;
import io.nearmatch.core.PlainScores;
import io.nearmatch.core.Probe;
import io.nearmatch.core.RandomCases;
import io.nearmatch.core.Work;
import io.nearmatch.core.Workers;
import io.nearmatch.core.duplicates.DuplicateFinder.Unit;
import io.nearmatch.core.search.Haystack;
import io.nearmatch.core.search.SearchText;
import io.nearmatch.core.semilocal.Scoring;
import io.nearmatch.core.text.Symbols;
import io.nearmatch.core.text.fold.Folding;
import io.nearmatch.core.text.span.Span;
import io.nearmatch.core.text.span.SpanStyle;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class DuplicateEnginesTest {
    private static final List<DuplicateEngine> ENGINES = Engines.of(DuplicateEngine.class);

    private static Criteria similar(String similarity) {
        return new Criteria(new BigDecimal(similarity), null, null, null, null, false);
    }

    private static DuplicateFinder.NearCopies find(
            DuplicateEngine engine, String text, String pattern, Unit unit, Criteria criteria, int limit, Work work) {
        SearchText.Prose prose =
                new SearchText.Prose(Folding.NFC.prepare(Symbols.of(text, Work.unlimited()), Work.unlimited()));
        TextWords words = unit == Unit.WORD ? new TextWords(prose.haystack(), work) : null;
        DuplicateFinder finder = new DuplicateFinder(
                engine, prose, words, new DuplicateFinder.Wanted(Folding.NFC, criteria, limit, SpanStyle.USUAL), work);
        return finder.find(finder.prepare(pattern));
    }

    private static List<Passage> passages(DuplicateFinder.NearCopies result) {
        return result.matches().stream()
                .map(match -> new Passage(
                        (int) match.span().start(), (int) match.span().end(), match.score()))
                .toList();
    }

    private static void assertTextbook(
            DuplicateEngine engine, String text, String pattern, Criteria criteria, int limit) {
        List<Passage> ranked = PlainDuplicates.find(
                engine.name(), text.codePoints().toArray(), pattern.codePoints().toArray(), criteria);
        DuplicateFinder.NearCopies result =
                find(engine, text, pattern, Unit.CHARACTER, criteria, limit, Workers.several(text.length()));
        assertThat(passages(result))
                .as("%s %s", engine.name(), criteria)
                .isEqualTo(ranked.stream().limit(limit).sorted(Passage.LISTING).toList());
        assertThat(result.truncated()).isEqualTo(ranked.size() > limit);
    }

    private static Criteria anyCriteria(RandomCases cases, int m) {
        BigDecimal similarity = new BigDecimal(cases.pick(List.of("0.6", "0.7", "0.75", "0.8", "0.9", "1")));
        boolean skips = cases.random.nextBoolean();
        if (cases.random.nextBoolean()) {
            return new Criteria(similarity, null, null, null, null, skips);
        }
        PlainScores plain = cases.pick(PlainScores.SCHEMES);
        boolean lengths = cases.random.nextBoolean();
        return new Criteria(
                similarity,
                Scoring.of(plain.match(), plain.mismatch(), plain.gap()),
                m * plain.match() - 1000L * cases.random.nextInt(m + 1),
                lengths ? (Integer) (1 + cases.random.nextInt(m)) : null,
                lengths ? (Integer) (m + cases.random.nextInt(20)) : null,
                skips);
    }

    @Property(tries = 600)
    void everyEngineFindsTheTextbookPassages(@ForAll long seed) {
        RandomCases cases = new RandomCases(seed);
        int m = 1 + cases.random.nextInt(22);
        String pattern = cases.string(m);
        StringBuilder text = new StringBuilder(cases.string(cases.random.nextInt(5)));
        for (int copies = cases.random.nextInt(5); copies > 0; copies--) {
            text.append(cases.mutated(pattern, cases.random.nextInt(m / 3 + 1)))
                    .append(cases.string(cases.random.nextInt(2) * cases.random.nextInt(70)));
        }
        Criteria criteria = anyCriteria(cases, m);
        int limit = cases.pick(List.of(2, 1000));
        ENGINES.stream()
                .filter(engine -> engine.supports(criteria))
                .forEach(engine -> assertTextbook(engine, text.toString(), pattern, criteria, limit));
    }

    @Property(tries = 20)
    void aBatchOnSeveralWorkersGivesEachPatternItsOwnAnswer(@ForAll long seed) {
        RandomCases cases = new RandomCases(seed, "abc \n東");
        String text = cases.string(3000);
        List<String> patterns = new ArrayList<>(cases.random
                .ints(30, 0, 2900)
                .mapToObj(from -> "a" + cases.mutated(text.substring(from, from + 30), 3))
                .toList());
        patterns.set(7, "");
        Unit unit = cases.pick(List.of(Unit.values()));
        Work work = Workers.several(seed);
        SearchText.Prose prose = new SearchText.Prose(Folding.NFC.prepare(Symbols.of(text, work), work));
        DuplicateFinder finder = new DuplicateFinder(
                new Greedy(),
                prose,
                unit == Unit.WORD ? new TextWords(prose.haystack(), work) : null,
                new DuplicateFinder.Wanted(Folding.NFC, similar("0.7"), 3, SpanStyle.USUAL),
                work);
        List<Integer> refused = new ArrayList<>();
        BadItems bad = (index, refusal, worker) -> refused.add(index);
        List<DuplicateFinder.NearCopies> found = finder.findAll(patterns, bad);
        assertThat(refused).containsExactly(7);
        for (int i = 0; i < patterns.size(); i += i == 6 ? 2 : 1) {
            assertThat(found.get(i))
                    .isEqualTo(find(new Greedy(), text, patterns.get(i), unit, similar("0.7"), 3, Work.unlimited()));
        }
    }

    @Property(tries = 3)
    void passagesAcrossChunksAreFound(@ForAll long seed) {
        RandomCases cases = new RandomCases(seed, "abcdefgh");
        String pattern = cases.string(12);
        StringBuilder text = new StringBuilder(cases.string(70_000));
        for (int border : new int[] {28_672, 32_768, 65_536}) {
            text.insert(border - cases.random.nextInt(12), cases.mutated(pattern, 1) + cases.mutated(pattern, 1));
        }
        ENGINES.forEach(engine -> assertTextbook(engine, text.toString(), pattern, similar("0.8"), 1000));
        assertTextbook(
                new Greedy(),
                text.toString(),
                pattern,
                new Criteria(new BigDecimal("0.8"), null, null, null, null, true),
                1000);
    }

    /** Greedy without the filter, which the properties above hold to the definition, is the reference. */
    @Property(tries = 120)
    void skippingTextLosesNoPassage(@ForAll long seed) {
        RandomCases cases = new RandomCases(seed, "abcdefghijklmnopqrstuvwxyz  šé東");
        int m = cases.pick(List.of(5, 30, 64, 200));
        String pattern = cases.string(m);
        StringBuilder text = new StringBuilder();
        for (int copy = 0; copy < 8; copy++) {
            text.append(cases.mutated(pattern, cases.random.nextInt(m)))
                    .append(cases.string(cases.random.nextInt(cases.pick(List.of(10, 5000)))));
        }
        Criteria any = anyCriteria(cases, m);
        Unit unit = m > 30 && cases.random.nextInt(4) == 0 ? Unit.WORD : Unit.CHARACTER;
        List<DuplicateFinder.NearCopies> results = Stream.of(false, true)
                .map(skips -> new Criteria(
                        any.similarity(), any.scoring(), any.minScore(), any.minLength(), any.maxLength(), skips))
                .map(criteria -> find(new Greedy(), text.toString(), pattern, unit, criteria, 50, Work.unlimited()))
                .toList();
        assertThat(results.get(1)).isEqualTo(results.get(0));
    }

    @Property(tries = 200)
    void wordsAreNumberedAlikeJustWhereTheyAreEqual(@ForAll long seed) {
        RandomCases cases = new RandomCases(seed, "aabšé東𐐀1 ,🚀");
        String text = cases.string(cases.random.nextInt(cases.pick(List.of(5, 6000))));
        String pattern = cases.string(cases.random.nextInt(cases.pick(List.of(30, 3000))));
        Pattern word = Pattern.compile("東|[\\p{L}\\p{M}\\p{N}&&[^東]]+");
        List<String> wanted =
                word.matcher(pattern).results().map(MatchResult::group).toList();
        List<String> vocabulary = wanted.stream().distinct().toList();

        Work work = Work.unlimited();
        Symbols symbols = Symbols.of(text, work);
        TextWords index = new TextWords(new Haystack(symbols), work);
        TextWords.Numbered numbered = index.number(symbols, Symbols.of(pattern, work), work);
        List<String> cut = IntStream.range(0, numbered.text().length())
                .mapToObj(i -> symbols.substring(index.start(i), index.end(i), work))
                .toList();
        assertThat(cut)
                .isEqualTo(word.matcher(text).results().map(MatchResult::group).toList());
        assertThat(numbered.pattern())
                .isEqualTo(
                        wanted.stream().mapToInt(w -> vocabulary.indexOf(w) + 1).toArray());
        assertThat(numbered.text().symbols().toArray(0, cut.size(), work))
                .isEqualTo(cut.stream().mapToInt(w -> vocabulary.indexOf(w) + 1).toArray());
    }

    /** Theorems 2.13 and 3.2: a copy that shares the similarity's part of itself and of the pattern is reported. */
    @Property(tries = 200)
    void everyPlantedCopyIsReported(@ForAll long seed) {
        RandomCases cases = new RandomCases(seed, "abcdefghijklmnopqrstuvwxyz");
        int m = 20 + cases.random.nextInt(80);
        String pattern = cases.string(m);
        StringBuilder text = new StringBuilder(cases.string(2 * m));
        List<Passage> planted = new ArrayList<>();
        for (int copy = 0; copy < 4; copy++) {
            String reworded = cases.mutated(pattern, cases.random.nextInt(m / 5 + 1));
            planted.add(new Passage(text.length(), text.length() + reworded.length(), 0));
            text.append(reworded).append(cases.string(2 * m));
        }
        for (DuplicateEngine engine : List.of(new SemiLocalWindows(), new Greedy(), new Smawk())) {
            List<Passage> found = passages(
                    find(engine, text.toString(), pattern, Unit.CHARACTER, similar("0.8"), 1000, Work.unlimited()));
            // The overlap that the completeness criterion promises is m (3s − 1/s) / 2.
            planted.forEach(copy -> assertThat(found)
                    .as(engine.name())
                    .anyMatch(passage -> Math.min(passage.end(), copy.end()) - Math.max(passage.start(), copy.start())
                            >= 0.575 * m));
        }
    }

    @Test
    void similarityIsATrueThresholdAndSetsTheLengths() {
        assertThat(similar("0.8").forPassages(10, 100))
                .extracting("minLength", "maxLength", "minScore")
                .containsExactly(7, 15, 0L);
        assertThat(similar("0.8").forWindows(10, 100))
                .extracting("minLength", "maxLength", "minScore")
                .containsExactly(8, 12, -8000L);
        DuplicateFinder.NearCopies result = find(
                new Greedy(),
                "Note: the ferry departs at dawn, daily.",
                "the ferry leaves at dawn",
                Unit.WORD,
                similar("0.8"),
                10,
                Work.unlimited());
        assertThat(result.matches())
                .containsExactly(new DuplicateFinder.NearCopy(new Span(6, 31, "the ferry departs at dawn"), 0, 0.8));
    }

    @Test
    void aTextShorterThanTheWindowIsOneWindow() {
        assertThat(passages(find(
                        new SemiLocalWindows(),
                        "abcdefghij",
                        "abcdefghij",
                        Unit.CHARACTER,
                        similar("0.8"),
                        10,
                        Work.unlimited())))
                .containsExactly(new Passage(0, 10, 0));
    }

    @Test
    void manyMatchesDoNotOverflowTheStack() {
        assertThat(find(
                                new Greedy(),
                                "ab".repeat(60_000),
                                "ab",
                                Unit.CHARACTER,
                                similar("1"),
                                100_000,
                                Work.unlimited())
                        .matches())
                .hasSize(60_000);
    }

    @Test
    void everyEngineStopsWhenTold() {
        RandomCases cases = new RandomCases(1, "ACGT");
        String text = cases.string(300_000);
        for (DuplicateEngine engine : ENGINES) {
            assertThatThrownBy(() -> find(
                            engine,
                            text,
                            cases.string(300),
                            Unit.CHARACTER,
                            similar("0.8"),
                            10,
                            new Work(new Probe(20))))
                    .as(engine.name())
                    .hasMessage("stopped");
        }
    }
}
