package io.nearmatch.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.nearmatch.Api;
import io.nearmatch.json.schema.Flat;
import io.nearmatch.json.schema.JsonName;
import io.nearmatch.json.schema.OmitNull;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class RecordWriterTest {
    record Numbers(
            int small,
            long large,
            double share,
            @Nullable Double other,
            @Nullable BigDecimal exact) {}

    record Item(
            boolean flag,
            @Flat @JsonUnwrapped Numbers numbers,

            @JsonName("aKeyOfMoreThanTwoWords") @JsonProperty("aKeyOfMoreThanTwoWords")
            String text,

            @OmitNull @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            List<@Nullable Integer> counts) {}

    record Answer(
            List<Item> items,

            @OmitNull @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            Numbers totals) {}

    record Unsure(
            @OmitNull @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            String first,

            int second) {}

    private static Numbers numbers(Random random) {
        double[] others = {-0.0, 0.0001, 1, 1e7, -0.5, random.nextDouble()};
        return new Numbers(
                random.nextInt() >> random.nextInt(32),
                random.nextLong() >> random.nextInt(64),
                random.nextInt(10_001) / 10_000.0,
                random.nextBoolean() ? null : others[random.nextInt(others.length)],
                random.nextInt(9) == 0
                        ? null
                        : BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), random.nextInt(7) - 1));
    }

    @Property(tries = 500)
    void itWritesJacksonsBytes(@ForAll long seed) throws IOException {
        RandomJson json = new RandomJson(seed);
        Random random = json.random;
        List<Item> items = Stream.generate(() -> new Item(
                        random.nextBoolean(),
                        numbers(random),
                        json.value().repeat(random.nextInt(20) == 0 ? 40 : 1),
                        random.nextBoolean()
                                ? null
                                : Stream.of(7, null, -300)
                                        .limit(random.nextInt(4))
                                        .toList()))
                .limit(random.nextInt(60))
                .toList();
        Answer answer = new Answer(items, random.nextBoolean() ? null : numbers(random));
        ByteArrayOutputStream ours = new ByteArrayOutputStream();
        RecordWriter.write(answer, ours);
        assertThat(ours.toString(StandardCharsets.ISO_8859_1))
                .isEqualTo(new String(Api.JSON.writeValueAsBytes(answer), StandardCharsets.ISO_8859_1));
    }

    @Test
    void theFirstFieldCannotBeLeftOut() {
        assertThatThrownBy(() -> RecordWriter.write(new Unsure("a", 1), OutputStream.nullOutputStream()))
                .hasMessageContaining("cannot be the first field");
    }
}
