package org.borerfield.models.lifecycle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.borerfield.Studies;
import org.borerfield.field.Field;
import org.borerfield.field.Workers;
import org.borerfield.run.Replicates;
import org.borerfield.run.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DevelopmentTest {
    private static String constant(double celsius) {
        String twelve = Collections.nCopies(12, celsius).toString();
        return "weather.normals={max: " + twelve + ", min: " + twelve + ", rain: " + Collections.nCopies(12, 200) + "}";
    }

    /**
     * Follows individuals that cannot die early through each stage, against Khadioli et al. 2014. The degree-day lines
     * themselves miss that table by up to 6.2%, so the bound is 8%; chance adds under 0.7% (one standard error).
     */
    @ParameterizedTest
    @CsvSource({
        "18,13.8,82.0,21.4",
        "20,11.4,59.4,16.6",
        "25,6.4,32.8,9.3",
        "30,4.9,21.9,7.0",
        "32,4.4,24.2,6.8",
        "35,4.8,28.3,7.7"
    })
    void stagesLastAsLongAsInTheLaboratory(double celsius, double egg, double larva, double pupa) {
        String borer = "parameters.borers.partellus.";
        Study study = Studies.coast(
                constant(celsius),
                "duration=400",
                "field.width=30",
                "field.height=30",
                "landscape={hosts: [wild-sorghum]}",
                "initial={partellus: 1}",
                "management.releases=[]",
                borer + "egg.mortality=0",
                borer + "pupa.mortality=0",
                borer + "moth.mortality=0",
                borer + "larva.crowding=0",
                borer + "larva.field_survival=1",
                borer + "moth.eggs=2",
                borer + "hosts.wild-sorghum.preference=1",
                borer + "hosts.wild-sorghum.survival={day3: 1, day10: 1, day21: 1}");
        try (Workers workers = new Workers(1)) {
            Field field = new Replicates(study).start(1, workers);
            Map<Long, Integer> entered = new HashMap<>();
            Map<Long, String> stages = new HashMap<>();
            Map<String, List<Integer>> lengths = new HashMap<>();
            for (int day = 0; day <= 3 * (egg + larva + pupa); day++) {
                Map<Long, String> now = new HashMap<>();
                field.survey()
                        .within(
                                0,
                                0,
                                30,
                                30,
                                (kind, cell, id) -> now.put(id, kind.stage().replaceFirst("small |large ", "")));
                for (Map.Entry<Long, String> was : stages.entrySet()) {
                    // Founders began partway, and the last to enter would be seen only if they were quick.
                    int since = entered.get(was.getKey());
                    if (!was.getValue().equals(now.get(was.getKey()))
                            && since > 0
                            && since < 1.8 * (egg + larva + pupa)) {
                        lengths.computeIfAbsent(was.getValue(), stage -> new ArrayList<>())
                                .add(day - since);
                    }
                }
                for (Map.Entry<Long, String> is : now.entrySet()) {
                    if (!is.getValue().equals(stages.put(is.getKey(), is.getValue()))) {
                        entered.put(is.getKey(), day);
                    }
                }
                stages.keySet().retainAll(now.keySet());
                field.step();
            }
            Map.of("egg mass", egg, "larva", larva, "pupa", pupa).forEach((stage, days) -> {
                assertThat(lengths.get(stage)).hasSizeGreaterThan(800);
                assertThat(lengths.get(stage).stream()
                                .mapToInt(length -> length)
                                .average()
                                .orElseThrow())
                        .as(stage)
                        .isCloseTo(days, withinPercentage(8));
            });
        }
    }

    @Test
    void briereFollowsItsFormula() {
        Development curve = new Development(10, null, null, 0, 2e-5, 34.0);
        assertThat(curve.rate(25)).isCloseTo(2e-5 * 25 * 15 * 3, within(1e-15));
        assertThat(DoubleStream.of(9, 35).map(curve::rate)).containsOnly(0.0);
    }

    @Test
    void aWarmAfternoonCountsOnADayWhoseMeanIsAtTheThreshold() {
        // The mean of the positive half of a sine wave of amplitude 5, over the whole day, is 5 / pi.
        assertThat(new Development(10, 100.0, null, 0, null, null).daily(5, 15))
                .isCloseTo(5 / Math.PI / 100, withinPercentage(1));
    }
}
