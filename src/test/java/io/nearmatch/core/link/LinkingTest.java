package io.nearmatch.core.link;

import static org.assertj.core.api.Assertions.assertThat;

import io.nearmatch.core.Work;
import io.nearmatch.core.Workers;
import io.nearmatch.core.link.DedupeEngine.DedupeJob;
import io.nearmatch.core.link.DedupeEngine.Group;
import io.nearmatch.core.link.LinkEngine.LinkJob;
import io.nearmatch.core.link.candidates.CandidatePairs;
import io.nearmatch.core.link.dedupe.FellegiSunter;
import io.nearmatch.core.link.pairing.SelfTrained;
import io.nearmatch.core.link.rows.Cells;
import io.nearmatch.core.link.rows.RowVectors;
import io.nearmatch.core.link.rows.Rows;
import io.nearmatch.core.link.rows.Values;
import io.nearmatch.core.text.fold.Folding;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Both engines on made-up rows of three columns, whose truth is known. */
class LinkingTest {
    private static final List<Boolean> NONE_EXACT = List.of(false, false, false);

    private final Random random = new Random(Long.getLong("seed", 1));

    private String word(int length, int letters) {
        return random.ints(length, 'a', 'a' + letters)
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
    }

    private List<List<String>> strangers(int count) {
        return Stream.generate(() -> List.of(word(9, 26), word(6, 26) + " " + word(6, 26), word(7, 26)))
                .limit(count)
                .toList();
    }

    private List<String> mistyped(List<String> row) {
        List<String> copy = new ArrayList<>(row);
        int column = random.nextInt(row.size());
        copy.set(
                column,
                new StringBuilder(row.get(column))
                        .insert(random.nextInt(5), word(1, 26))
                        .toString());
        return copy;
    }

    private List<List<String>> mistypedAll(List<List<String>> rows) {
        return rows.stream().map(this::mistyped).toList();
    }

    private static <T> List<T> plus(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    private List<List<String>> shuffled(List<List<String>> rows) {
        List<List<String>> copy = new ArrayList<>(rows);
        Collections.shuffle(copy, random);
        return copy;
    }

    private static Rows rows(List<List<List<String>>> tables, List<Boolean> exact, Work work) {
        return new Rows(tables.stream().map(Cells::of).toList(), exact, Folding.NFC, work);
    }

    private static RowLinks link(List<List<String>> left, List<List<String>> right, boolean manyToOne, Work work) {
        return new SelfTrained().link(new LinkJob(rows(List.of(left, right), NONE_EXACT, work), manyToOne, 0.5), work);
    }

    private static List<Group> dedupe(List<List<String>> table, List<Boolean> exact, Work work) {
        return new FellegiSunter().dedupe(new DedupeJob(rows(List.of(table), exact, work), 0.5), work);
    }

    private static List<List<Integer>> clusters(List<List<String>> table) {
        return dedupe(table, Collections.nCopies(table.get(0).size(), false), Work.unlimited()).stream()
                .map(Group::rows)
                .toList();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5, 25, 300})
    void copiesAreJoinedAndStrangersAreNot(int size) {
        List<List<String>> shared = strangers(size);
        List<List<String>> left = plus(shared, strangers(size));
        List<List<String>> right = plus(mistypedAll(shared), strangers(size));
        assertThat(link(left, right, false, Work.unlimited()).pairs())
                .hasSize(size)
                .allMatch(pair -> pair.left() == pair.right() && pair.left() < size);
        assertThat(clusters(plus(left, right)))
                .isEqualTo(IntStream.range(0, size)
                        .mapToObj(row -> List.of(row, 2 * size + row))
                        .toList());
        assertThat(link(left, strangers(size), false, Work.unlimited()).pairs()).isEmpty();
        assertThat(clusters(left)).isEmpty();
    }

    @Test
    void neitherTheOrderOfRowsNorTheNumberOfWorkersChangesAnything() {
        List<List<String>> left = Stream.generate(() -> List.of(word(5, 4), word(4, 4), word(6, 3)))
                .distinct()
                .limit(400)
                .toList();
        List<List<String>> right = mistypedAll(mistypedAll(left));
        List<List<String>> both = plus(left, right);
        assertThat(linkedRows(shuffled(left), shuffled(right), Workers.several(1)))
                .hasSizeGreaterThan(100)
                .isEqualTo(linkedRows(left, right, Work.unlimited()));
        assertThat(clusteredRows(shuffled(both), Workers.several(2)))
                .hasSizeGreaterThan(50)
                .isEqualTo(clusteredRows(both, Work.unlimited()));
    }

    private static Set<?> linkedRows(List<List<String>> left, List<List<String>> right, Work work) {
        return link(left, right, false, work).pairs().stream()
                .map(pair -> List.of(left.get(pair.left()), right.get(pair.right()), pair.confidence()))
                .collect(Collectors.toSet());
    }

    private static Set<?> clusteredRows(List<List<String>> table, Work work) {
        return dedupe(table, NONE_EXACT, work).stream()
                .map(group -> List.of(
                        group.rows().stream().map(table::get).collect(Collectors.toSet()),
                        table.get(group.keep()),
                        group.confidence()))
                .collect(Collectors.toSet());
    }

    @Test
    void aClusterOfHundredsStaysWholeAndKeepsItsOriginal() {
        List<List<String>> table = strangers(300);
        table = plus(table, mistypedAll(Collections.nCopies(400, table.get(7))));
        List<Group> groups = dedupe(table, NONE_EXACT, Work.unlimited());
        assertThat(groups).hasSize(1);
        assertThat(groups.get(0).rows()).hasSize(401);
        assertThat(groups.get(0).keep()).isEqualTo(7);
    }

    @Test
    void aLargeTableIsSearchedFromTheLeftAlone() {
        List<List<String>> right = strangers(20_000);
        List<List<String>> left = plus(mistypedAll(right.subList(0, 100)), strangers(400));
        assertThat(link(left, right, false, Work.unlimited()).pairs())
                .hasSize(100)
                .allMatch(pair -> pair.left() == pair.right());
    }

    @Test
    void equalRowsCostNothingAndEmptyOnesStayAlone() {
        List<List<String>> table =
                plus(Collections.nCopies(3, List.of("", "", "")), Collections.nCopies(20_000, List.of("a", "", "b")));
        assertThat(clusters(table))
                .containsExactly(IntStream.range(3, 20_003).boxed().toList());
        assertThat(link(table, table.subList(0, 5), false, Work.unlimited()).pairs())
                .extracting(pair -> List.of(pair.left(), pair.right()))
                .containsExactly(List.of(3, 3), List.of(4, 4));
    }

    @Test
    void aConstantColumnChangesNothingAndOneColumnIsEnough() {
        List<List<String>> originals = strangers(40);
        List<List<String>> table = plus(originals, mistypedAll(originals.subList(0, 20)));
        assertThat(clusters(table.stream()
                        .map(row -> plus(row, List.of("united kingdom")))
                        .toList()))
                .hasSize(20)
                .isEqualTo(clusters(table))
                .isEqualTo(clusters(table.stream()
                        .map(row -> List.of(String.join(" ", row)))
                        .toList()));
    }

    @Test
    void rowsThatDifferInAnExactColumnOrLackItStayApart() {
        List<List<String>> table = Stream.of("2210", "2211", "", "", "2210")
                .map(zip -> List.of(zip, "hill school", "abbey lane"))
                .toList();
        assertThat(dedupe(table, List.of(true, false, false), Work.unlimited()))
                .extracting(Group::rows)
                .containsExactly(List.of(0, 4));
    }

    @Test
    void rivalsShareAPartnerOnlyUnderManyToOne() {
        List<List<String>> right = strangers(50);
        List<List<String>> left = plus(mistypedAll(right), mistypedAll(right));
        RowLinks exclusive = link(left, right, false, Work.unlimited());
        assertThat(exclusive.pairs()).extracting(RowLinks.Pair::right).doesNotHaveDuplicates();
        assertThat(exclusive.outdone()).isGreaterThan(25);
        assertThat(link(left, right, true, Work.unlimited()).pairs())
                .hasSize(100)
                .allMatch(pair -> pair.right() == pair.left() % 50);
    }

    @Test
    void theIndexFindsTheNearestRowThatTryingAllPairsFinds() {
        Work work = Work.unlimited();
        List<List<String>> originals = strangers(300);
        Rows rows = rows(List.of(plus(originals, mistypedAll(mistypedAll(originals)))), NONE_EXACT, work);
        RowVectors vectors = new RowVectors(rows, work);
        CandidatePairs pairs = new CandidatePairs(vectors, 3, work);
        Set<Set<Integer>> found = new HashSet<>();
        IntStream.range(0, pairs.size())
                .forEach(pair -> assertThat(found.add(Set.of(pairs.first(pair), pairs.second(pair))))
                        .isTrue());
        RowVectors.Sum query = vectors.new Sum(work);
        IntStream.range(0, rows.size()).forEach(row -> {
            query.set(row);
            int nearest = IntStream.range(0, rows.size())
                    .filter(other -> other != row)
                    .boxed()
                    .max(Comparator.comparing(query::dot))
                    .orElseThrow();
            assertThat(found.contains(Set.of(row, nearest))).isTrue();
        });
    }

    @Test
    void editsAreThoseOfTheTextbookTable() {
        List<List<String>> table = Stream.generate(() -> List.of(word(random.nextInt(1, 7), 3)))
                .distinct()
                .limit(120)
                .toList();
        Rows rows = rows(List.of(table), List.of(false), Work.unlimited());
        List<String> texts = IntStream.range(0, rows.size())
                .mapToObj(row -> table.get(rows.copies().item(row)).get(0))
                .toList();
        for (int a = 0; a < rows.size(); a++) {
            for (int b = 0; b < rows.size(); b++) {
                assertThat(rows.values().edits(rows.value(a, 0), rows.value(b, 0)))
                        .isEqualTo(Math.min(Values.MANY_EDITS, osa(texts.get(a), texts.get(b))));
            }
        }
    }

    private static int osa(String a, String b) {
        int[][] d = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                d[i][j] = i == 0 || j == 0
                        ? i + j
                        : Math.min(
                                Math.min(d[i - 1][j], d[i][j - 1]) + 1,
                                d[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
                }
            }
        }
        return d[a.length()][b.length()];
    }
}
