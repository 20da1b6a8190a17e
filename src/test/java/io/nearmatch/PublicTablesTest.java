package io.nearmatch;

import static org.assertj.core.api.Assertions.assertThat;

import io.nearmatch.api.Nearmatch;
import io.nearmatch.api.Options;
import io.nearmatch.tools.LabelledTable;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the quicker rows of the F1 table in docs/tables.md, less a point. */
class PublicTablesTest {
    @ParameterizedTest
    @CsvSource({"abt-buy-thin, 90", "dblp-acm-thin, 94", "cora, 87", "fake1000, 92", "historical6k, 96"})
    void theScoresStand(String name, double least) {
        Path file = PublicDataTest.DATA.resolve("tables").resolve(name + ".csv.gz");
        Skips.unless(Files.exists(file), "the checks on public tables: " + file + " is not there");
        assertThat(LabelledTable.read(file).score(Nearmatch.create(), Options.defaults()).f1()).isGreaterThan(least);
    }
}
