package org.borerfield.environment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import org.borerfield.models.Twins;
import org.borerfield.models.lifecycle.keys.LifeCycleKeys;
import org.borerfield.run.Study;
import org.borerfield.scenario.Document;
import org.borerfield.scenario.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WeatherYearTest {
    @TempDir
    Path folder;

    /** Each day's minimum is its year less 2000, and its maximum 30 °C and a hundredth for each day of the year. */
    private Document farm() throws IOException {
        String days = LocalDate.of(2019, 4, 1)
                .datesUntil(LocalDate.of(2024, 4, 10))
                .map(day -> day + "," + (day.getYear() - 2000) + "," + (3000 + day.getDayOfYear()) / 100.0 + ","
                        + day.getDayOfMonth() % 5)
                .collect(Collectors.joining("\n", "date,tmin,tmax,rain\n", "\n"));
        return Document.load(Path.of("src/test/resources/decisions/farm.yaml"))
                .with(
                        "weather.file",
                        Files.writeString(folder.resolve("weather.csv"), days).toString());
    }

    @Test
    void anotherYearTakesOverOnItsDayAndKeepsTheWarming() throws IOException {
        Twins twins = Study.of(
                        farm().withAll(List.of("weather.warming=1", "weather_year={year: 2021, from: 2024-04-10}")))
                .twins();
        // 9 April 2024 is day 100 of its year, and so is 10 April 2021.
        assertThat(twins.temperature(39).orElseThrow()).isCloseTo((24 + 31.00) / 2 + 1, within(1e-9));
        assertThat(twins.temperature(40).orElseThrow()).isCloseTo((21 + 31.00) / 2 + 1, within(1e-9));
        assertThat(twins.temperature(50).orElseThrow()).isCloseTo((21 + 31.10) / 2 + 1, within(1e-9));
        assertThat(twins.start()).contains(LocalDate.of(2024, 3, 1));
    }

    @Test
    void onlyYearsThatCoverTheRunAreOfferedAndNormalsOfferNone() throws IOException {
        assertThat(covering(farm())).containsExactly(2020, 2021, 2022, 2023);
        assertThat(covering(farm().with("weather.file=null"))).isEmpty();
        assertThat(covering(farm().withAll(List.of(
                        "weather.file=null", "weather.rain.years={1997: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]}"))))
                .containsExactly(1997);
    }

    private static List<Integer> covering(Document document) {
        Scenario scenario = Study.bind(document);
        LifeCycleKeys keys = scenario.keys(LifeCycleKeys.class);
        return WeatherYear.covering(keys.weather(), keys.start(), 110, scenario);
    }
}
