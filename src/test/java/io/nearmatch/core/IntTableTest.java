package io.nearmatch.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class IntTableTest {
    private final Random random = new Random(Long.getLong("seed", 1));
    private final Work work = Work.unlimited();

    @Test
    void agreesWithAMapAsItGrows() {
        IntTable table = IntTable.ofLongs(0, work);
        Map<Long, Integer> map = new HashMap<>();
        for (int i = 0; i < 20_000; i++) {
            long key = random.nextLong(-50, 50) << random.nextInt(Long.SIZE);
            assertThat(table.get(key)).isEqualTo(map.getOrDefault(key, IntTable.ABSENT));
            if (random.nextBoolean()) {
                map.putIfAbsent(key, map.size());
                assertThat(table.number(key, work)).isEqualTo(map.get(key));
            } else {
                int value = Integer.MAX_VALUE >> random.nextInt(Integer.SIZE);
                map.put(key, value);
                table.put(key, value, work);
            }
        }
        table.replaceValues(value -> value / 2, work);
        map.forEach((key, value) -> assertThat(table.get(key)).isEqualTo(value / 2));
        assertThat(work.reserved()).isBetween(32L * map.size(), 64L * map.size());

        table.clear();
        assertThat(table.size()).isZero();
        assertThat(table.get(0)).isEqualTo(IntTable.ABSENT);
    }

    @Test
    void tellsApartKeysThatHaveOneHash() {
        IntTable table = IntTable.ofHashes(0, work);
        List<Integer> keys = new ArrayList<>();
        for (int i = 0; i < 3000; i++) {
            int key = random.nextInt(700);
            assertThat(table.get(key / 7, value -> keys.get(value) == key)).isEqualTo(keys.indexOf(key));
            keys.add(key);
            assertThat(table.putIfAbsent(key / 7, value -> keys.get(value) == key, i, work))
                    .isEqualTo(keys.indexOf(key));
        }
        assertThat(work.reserved()).isBetween(16L * table.size(), 32L * table.size());
    }
}
