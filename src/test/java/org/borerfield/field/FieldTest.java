package org.borerfield.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Phaser;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.borerfield.Studies;
import org.borerfield.run.Replicates;
import org.borerfield.run.Study;
import org.borerfield.scenario.Edges;
import org.borerfield.scenario.Mixing;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class FieldTest {
    /** Every insect that the tiles really hold, by identity. */
    private static Map<Long, Kind> roll(Field field) {
        Map<Long, Kind> roll = new HashMap<>();
        field.survey()
                .within(
                        0,
                        0,
                        field.grid().width(),
                        field.grid().height(),
                        (kind, cell, id) -> assertThat(roll.put(id, kind)).isNull());
        return roll;
    }

    @Property(seed = "1", tries = 6)
    void birthsLessDeathsAreTheChangeInNumbers(@ForAll long seed, @ForAll Mixing mixing, @ForAll Edges edges) {
        Study study = Studies.coast(
                "seed=" + seed,
                "agents.mixing=" + mixing,
                "field.edges=" + edges,
                "field.width=23",
                "field.height=20",
                "surroundings={hosts: [maize], width: 5}");
        try (Workers workers = new Workers(2)) {
            Field field = new Replicates(study).start(1, workers);
            for (int day = 1; day <= 160; day++) {
                field.step();
                if (day % 20 == 0) {
                    Collection<Kind> alive = roll(field).values();
                    Ledger ledger = field.ledger();
                    for (Kind kind : field.ecology().roster().kinds()) {
                        long died = Arrays.stream(Cause.values())
                                .mapToLong(cause -> ledger.died(kind, cause))
                                .sum();
                        assertThat((long) Collections.frequency(alive, kind))
                                .isEqualTo(ledger.born(kind) + ledger.entered(kind) - ledger.left(kind) - died)
                                .isEqualTo(field.total(kind));
                    }
                }
            }
            assertThat(field.insects()).isPositive();
        }
    }

    @Test
    void anInsectCanBeInspectedAndFollowedToItsEnd() {
        try (Workers workers = new Workers(1)) {
            Field field = new Replicates(Studies.coast()).start(1, workers);
            long id = roll(field).entrySet().stream()
                    .filter(entry -> entry.getValue().stage().equals("large larva"))
                    .findFirst()
                    .orElseThrow()
                    .getKey();
            sim.util.Properties shown =
                    sim.util.Properties.getProperties(field.survey().find(id).orElseThrow());
            assertThat(IntStream.range(0, shown.numProperties()).mapToObj(shown::getName))
                    .contains("Species", "Stage", "Age (days)", "Parasitised");
            field.follow(id);
            while (field.survey().find(id).isPresent()) {
                assertThat(field.fate()).isEmpty();
                field.step();
            }
            assertThat(field.fate()).isPresent();
        }
    }

    @Test
    @Timeout(60)
    void aFailureOnAWorkerThreadReachesTheCaller() {
        Thread caller = Thread.currentThread();
        Phaser allAtWork = new Phaser(3);
        try (Workers workers = new Workers(3)) {
            assertThatThrownBy(() -> workers.together(3, hand -> {
                        allAtWork.arriveAndAwaitAdvance();
                        if (!Thread.currentThread().equals(caller)) {
                            throw new IllegalStateException("broken larva");
                        }
                    }))
                    .hasMessage("broken larva");
        }
    }

    @Test
    @Timeout(60)
    void everyHandWorksOnceInEveryRoundAwakeOrAsleep() throws InterruptedException {
        try (Workers workers = new Workers(5)) {
            for (int round = 0; round < 3000; round++) {
                int hands = 1 + round % 5;
                int[] done = new int[hands];
                workers.together(hands, hand -> done[hand]++);
                assertThat(done).containsOnly(1);
                if (round % 100 == 0) {
                    Thread.sleep(5);
                }
            }
        }
    }
}
