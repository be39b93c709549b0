package org.borerfield.environment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.borerfield.io.SampleFiles;
import org.borerfield.scenario.Document;
import org.borerfield.scenario.Key;
import org.borerfield.scenario.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WeatherTest {
    private static final LocalDate START = LocalDate.of(2020, 1, 1);
    private static final double[] MAX = {32, 32.3, 32.6, 31.2, 29.3, 28.4, 27.7, 27.9, 28.8, 29.6, 30.6, 31.6};
    private static final double[] RAIN = {33, 0, 56, 163, 240, 80, 70, 66, 72, 97, 92, 75};
    private static final String NORMALS = "normals: {max: " + Arrays.toString(MAX) + ", min: "
            + Collections.nCopies(12, 21) + ", rain: " + Arrays.toString(RAIN) + "}";

    @TempDir
    Path folder;

    record Keys(@Key(help = "weather") WeatherKeys weather) {}

    private Weather weather(String keys, LocalDate start, int days) {
        Scenario scenario = new Scenario(
                Document.parse("model: m\nduration: 1\nweather: {" + keys + "}", folder.resolve("s.yaml")),
                Map.of("m", Keys.class));
        return Weather.of(scenario.keys(Keys.class).weather(), start, days, scenario);
    }

    /** Two years in which day d has a maximum of 25 + d / 100 and 2 mm of rain, without some days. */
    private void write(IntPredicate missing) {
        SampleFiles.write(
                folder,
                "w.csv",
                IntStream.range(0, 731)
                        .filter(missing.negate())
                        .mapToObj(day -> START.plusDays(day) + ",20," + (2500 + day) / 100.0 + ",2\n")
                        .collect(Collectors.joining("", "date,tmin,tmax,rain\n", "")));
    }

    @ParameterizedTest
    @ValueSource(ints = {2020, 2021, 2100})
    void normalsKeepEachMonthsMeanAndTotalAndAreSmooth(int year) {
        LocalDate start = LocalDate.of(year, 1, 1);
        Weather weather = weather(NORMALS + ", warming: 2", start, 10_000_000);
        for (int m = 0; m < 12; m++) {
            int from = start.plusMonths(m).getDayOfYear() - 1;
            int to = from + start.plusMonths(m).lengthOfMonth();
            assertThat(IntStream.range(from, to)
                            .mapToDouble(weather::max)
                            .average()
                            .orElseThrow())
                    .isCloseTo(MAX[m] + 2, within(1e-9));
            assertThat(IntStream.range(from, to).mapToDouble(weather::rain).sum())
                    .isCloseTo(RAIN[m], within(1e-9));
        }
        for (int day = 0; day < 400; day++) {
            assertThat(weather.max(day + 1)).isCloseTo(weather.max(day), within(0.1));
            assertThat(weather.rain(day)).isNotNegative();
        }
        assertThat(weather.min(9_999_999)).isCloseTo(23, within(1e-9));
    }

    @Test
    void aShortGapIsFilledAndReported() {
        write(day -> day >= 58 && day <= 62);
        Weather weather = weather("file: w.csv, warming: 1, " + NORMALS, START.plusDays(50), 20);
        assertThat(weather.max(9)).isCloseTo(26.59, within(1e-9));
        assertThat(weather.rain(9)).isZero();
        assertThat(weather.rain(13)).isEqualTo(2);
        assertThat(weather.notes())
                .hasSize(3)
                .allMatch(note -> note.contains("5 of the run's days (first 2020-02-28)"));
    }

    @Test
    void aLongGapMattersOnlyInsideTheRunAndNeedsAWayToFillIt() {
        write(day -> day >= 100 && day < 140);
        assertThat(weather("file: w.csv", START, 100).notes()).isEmpty();
        assertThatThrownBy(() -> weather("file: w.csv", START, 101))
                .hasMessageContainingAll("s.yaml, line 3", "2020-04-10 to 2020-05-19", "weather.fill");
        assertThat(weather("file: w.csv, fill: interpolate", START, 200).max(120))
                .isCloseTo(26.2, within(1e-9));
        assertThat(weather("file: w.csv, fill: average", START, 200).max(120)).isCloseTo(25 + 4.86, within(1e-9));
        assertThat(weather("file: w.csv, fill: normals, " + NORMALS, START, 200).min(120))
                .isCloseTo(21, within(1e-9));
    }

    @Test
    void weatherMustCoverTheRunAndAChangedFileIsReadAgain() {
        write(day -> day > 9);
        assertThatThrownBy(() -> weather("file: w.csv", START, 11))
                .hasMessageContainingAll("from 2020-01-01 to 2020-01-10", "needs 2020-01-01 to 2020-01-11");
        write(day -> false);
        assertThat(weather("file: w.csv", START, 11).max(10)).isEqualTo(25.1);
    }

    @Test
    void aSlipOfThePenStopsOnlyTheRunsThatNeedItsDay() {
        SampleFiles.write(folder, "w.csv", "date,tmin,tmax\n01/01/2020,20,30\n02/01/2020,20,31\n03/01/2020,20,3o\n");
        assertThatThrownBy(() -> weather("file: w.csv", START, 2)).hasMessageContaining("'weather.date_order: dmy'");
        Weather weather = weather("file: w.csv, date_order: dmy, " + NORMALS, START, 2);
        assertThat(weather.rain(0)).isPositive();
        assertThat(weather.notes()).singleElement().asString().contains("rain comes from weather.normals");
        assertThatThrownBy(() -> weather("file: w.csv, date_order: dmy", START, 3))
                .hasMessageContaining("line 4: '3o'");
    }
}
