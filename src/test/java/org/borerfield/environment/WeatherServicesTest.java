package org.borerfield.environment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.borerfield.io.BadInputException;
import org.borerfield.io.SampleFiles;
import org.borerfield.io.TableOptions;
import org.borerfield.scenario.Document;
import org.borerfield.scenario.Key;
import org.borerfield.scenario.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that are easy to misread: units, rates, flags, fixed columns and false readings. */
class WeatherServicesTest {
    @TempDir
    Path folder;

    private static WeatherFile stored(String name) {
        return WeatherFile.read(SampleFiles.stored("weather/" + name), TableOptions.DEFAULT, null);
    }

    private WeatherFile read(String text) {
        return WeatherFile.read(
                SampleFiles.write(folder, "w.csv", text.replace('|', '\n')), TableOptions.DEFAULT, null);
    }

    record Keys(@Key(help = "weather") WeatherKeys weather) {}

    private static Weather run(String name, String start, int days) {
        Scenario scenario = new Scenario(
                Document.parse("model: m\nduration: 1\nweather: " + name, SampleFiles.stored("weather/s.yaml")),
                Map.of("m", Keys.class));
        return Weather.of(scenario.keys(Keys.class).weather(), LocalDate.parse(start), days, scenario);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            flux.csv,2021-01-01,20,30,20
            hundredths.csv,2021-01-01,20,30,20.32
            half-hourly.csv,2021-03-14,25,25,24
            rate-mm-d2.csv,2020-04-01,22,29.7,50
            x-power-hourly.xlsx,2020-04-01,22,29.7,50
            era5.csv,2021-01-01,20,30,150
            kelvin.csv,2021-01-01,20,30,20
            ghcn-qflag.csv,2020-04-01,22.1,30.1,0
            openmeteo-model.csv,2020-04-01,22,29.7,100
            openmeteo-both.csv,2020-04-01,22,29.7,120
            openmeteo-unix.csv,2020-04-01,22,29.7,50
            rf.csv,2021-01-01,20,30,16
            two-rows.csv,2021-01-01,20,30,16
            mixed-frequency.csv,2020-04-01,22,30,0
            dssat-blank-note.WTH,1992-01-01,22,30,50
            dssat-note.WTH,1992-01-01,22,30,15
            dssat-touching.WTH,1992-01-01,22,30,123.6
            TEST4801.WTH,1948-01-01,22,30,50
            x-1904-general.xlsx,2020-04-01,22,30,50
            x-hourly-ends-midnight.xlsx,2020-04-01,22,29.7,240
            x-hourly-timecol.xlsx,2020-04-01,22,29.7,240
            x-isodate.xlsx,2020-04-01,22,30,50
            x-nostyles.xlsx,2020-04-01,22,30,50
            hour-sunrise.csv,2020-04-01,22,29.7,240
            apsim-date.met,2020-04-01,22,30,50
            """)
    void aStoredFileGivesItsRightValues(String name, LocalDate first, double min, double max, double rain) {
        WeatherFile file = stored(name);
        assertThat(file.first()).isEqualTo(first);
        assertThat(new double[] {file.meanMin(), file.meanMax(), file.totalRain()})
                .containsExactly(new double[] {min, max, rain}, within(1e-3));
    }

    /** Each is 1 April 2020, from 20 to 30 °C with 12 mm. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "date,tmin,tmax,rain (mm/h)|2020-04-01,20,30,0.5",
                "date,tminF,tmaxF,rainmm|2020-04-01,68,86,12",
                "date,Tmin (2 m) (K),Tmax [0.1 °C],rain_0.1mm|2020-04-01,293.15,300,120",
                "date,Temperature (min),Temperature (max),Rain gauge (l/m²)|2020-04-01,20,30,12",
                "date,tmin,tmax,rain|,K,K,m/day|2020-04-01,293.15,303.15,0.012",
                ",Temperature (°F),,Rain (cm)|Date,Min,Max,Total|2020-04-01,68,86,1.2",
                "Station,Mtwapa|date,min,max,rain|2020-04-01,20,30,12",
                "time,tasmin,tasmax,pr|2020-04-01,293.15,303.15,1.388888e-4",
                "date,temperature_2m_min,temperature_2m_max,total_precipitation_sum|2020-04-01,20,30,12",
                "valid_time,t2m,tp|2020-04-01 00:00,293.15,0.003|2020-04-01 06:00,295,0.006|2020-04-01 12:00,303.15,-1e-9|2020-04-01 18:00,299,0.003",
                "date,hour,temp,rain rate (mm/6h)|2020-04-01,0,20,1|2020-04-01,600,22,5|2020-04-01,1200,30,2|2020-04-01,1800,25,4",
                "date,time,temp,rain|2020-04-01,12:00 AM,20,1|2020-04-01,6:00 AM,22,5|2020-04-01,12:00 PM,30,2|2020-04-01,6:00 PM,25,4",
                "timestamp,temp,rain|202004010000,20,1|202004010600,22,5|202004011200,30,2|202004011800,25,4",
                "latitude,longitude,elevation,utc_offset_seconds,timezone|-4,39,20,10800,Africa/Nairobi||time,temperature_2m_min (°C),temperature_2m_max (°C),rain_sum (mm)|1585688400,20,30,12",
                "{\"daily\": {\"time\": [\"2020-04-01\"], \"rain_sum\": [2], \"showers_sum\": [10]}, \"hourly\": {\"time\": [\"2020-04-01T03:00\", \"2020-04-01T15:00\"], \"temperature_2m\": [20, 30]}}",
                "@DATE  SRAD  TMAX  TMIN  RAIN|20092         30.0  20.0  12.0",
                "From the web|latitude,longitude,utc_offset_seconds|-4,39,0||rain_sum (mm),temperature_2m_min (°C),temperature_2m_max (°C),time|12,20,30,2020-04-01",
                "{\"daily\": {\"time\": [\"2020-04-01\", \"2020-04-02\"], \"rain_sum\": [12, NaN], \"tmin\": [20, NaN], \"tmax\": [30, NaN]}, \"daily_units\": {\"rain_sum\": null}}",
                "[weather.met.weather]|year\u00A0day maxt\u00A0mint rain|2020 92 30 20 12",
                "@DATE  SRAD  TMAX  TMIN  RAIN|20092 18 30 20 12 new gauge",
                "@DATE  SRAD  TMAX  TMIN  RAIN|20092\t\t30\t20\t12"
            })
    void otherFormsGiveTheSameDay(String text) {
        WeatherFile file = read(text);
        assertThat(List.of(file.first(), file.last())).containsOnly(LocalDate.of(2020, 4, 1));
        assertThat(new double[] {file.meanMin(), file.meanMax(), file.totalRain()})
                .containsExactly(new double[] {20, 30, 12}, within(1e-3));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "date,tmin,tmax,rain (points)|2020-04-01,20,30,5#is in 'points'",
                "date,tmin,tmax,rain (%)|2020-04-01,20,30,5#is in '%'",
                "date,tmin (°Ré),tmax|2020-04-01,20,30#is in '°Ré'",
                "date,tmin,tmax|2020-04-01,293,303#--units kelvin",
                "date,tmin,tmax,rain|2020-04-01,20,30,0.0052#little for mm",
                "date,tmin,tmax,rain|2020-04-01,20,,5|2020-04-02,20,,5#'tmax' is empty"
            })
    void whatIsInDoubtIsRefusedByName(String text, String message) {
        assertThatThrownBy(() -> read(text)).hasMessageContaining(message);
    }

    @Test
    void openMeteoIsKnownInAWorkbook() {
        Path file = SampleFiles.write(
                folder,
                "w.xlsx",
                SampleFiles.workbook(SampleFiles.row(1, "latitude", "longitude", "elevation", "utc_offset_seconds")
                        + SampleFiles.row(2, -4, 39, 20, 0)
                        + SampleFiles.row(4, "time", "temperature_2m_max (°F)", "temperature_2m_min (°F)")
                        + SampleFiles.row(5, LocalDate.of(2020, 4, 1), 86, 68)));
        assertThat(WeatherFile.read(file, TableOptions.DEFAULT, null).meanMax()).isEqualTo(30);
    }

    @Test
    void aRunningTotalIsNotSummedAgain() {
        String rows = IntStream.range(0, 48)
                .mapToObj(hour ->
                        LocalDateTime.of(2020, 4, 1, 1, 0).plusHours(hour) + ",25," + 0.5 * (hour % 24 + 1) + "|")
                .collect(Collectors.joining());
        assertThat(read("time,temp,rain|" + rows).totalRain()).isEqualTo(24);
    }

    @Test
    void rainThatWasNotReportedIsAGap() {
        assertThat(stored("gsod-flag-I.csv").gaps())
                .containsExactly(new WeatherFile.Gap("rain", LocalDate.of(2020, 4, 1), LocalDate.of(2020, 4, 10)));
        assertThatThrownBy(() -> run("gsod-flag-I.csv", "2020-04-01", 10))
                .hasMessageContaining("has no rain from 2020-04-01");
    }

    @Test
    void suspectReadingsAndUnusedColumnsAreNamed() {
        assertThat(stored("spike.csv").notes()).singleElement().asString().contains("2021-01-06 (3 °C)");
        assertThat(stored("spike.csv").extremes())
                .contains(new WeatherFile.Extreme("lowest minimum", 3, LocalDate.of(2021, 1, 6)));
        assertThat(run("spike.csv", "2021-01-01", 4).notes()).isEmpty();
        assertThat(stored("zeros.csv").notes()).singleElement().asString().contains("exactly 0 °C", "2021-01-05");
        WeatherFile dry = read("date,tmin,tmax,gauge 2|2020-04-01,20,30,5");
        assertThat(dry.unusedColumns()).containsExactly("gauge 2");
        assertThat(dry.notes()).singleElement().asString().contains("gauge 2", "call that one 'rain'");
    }

    @Test
    void datesThatExcelHalfSwappedAreRefusedInAnyForm() throws IOException {
        assertThatThrownBy(() -> stored("half-swapped.csv")).hasMessageContainingAll("line 3", "Excel");
        String alike = Files.readString(SampleFiles.stored("weather/half-swapped.csv"))
                .replaceAll("2021-(\\d\\d)-(\\d\\d)", "$2/$1/2021");
        assertThatThrownBy(() -> read(alike)).hasMessageContaining("day and month swapped");
    }

    @Test
    void aMeasuredMeanIsUsedAndDaymetsLastDayIsFilled() {
        Weather means = run("means-only.csv", "2021-01-01", 10);
        assertThat((means.min(4) + means.max(4)) / 2).isEqualTo(21);
        assertThat(read("date,tavg,tmin (°F),tmax (°F)|2020-04-01,50,41,59|2020-04-02,50,,|2020-04-03,50,41,59")
                        .gaps())
                .hasSize(2);
        Weather daymet = run("daymet.csv", "2020-12-21", 11);
        assertThat(daymet.max(10)).isEqualTo(30);
        assertThat(daymet.notes()).anyMatch(note -> note.contains("Daymet"));
    }

    @Test
    void dssatsPaddingExtraDayAndCenturyAreUnderstood() {
        WeatherFile file =
                read("@DATE  TMAX  TMIN|35365  30.0  20.0\0\0\0|35366  30.0  20.0|36001  30.0  20.0|\0\0\0|");
        assertThat(List.of(file.first(), file.last()))
                .containsExactly(LocalDate.of(2035, 12, 31), LocalDate.of(2036, 1, 1));
        assertThat(String.join(" ", file.notes())).contains("NUL", "day 366 in 2035");
    }

    @Property(seed = "2", tries = 600)
    void aDamagedFileGivesPossibleWeatherOrAClearError(@ForAll long seed) throws IOException {
        List<String> names = List.of(
                "dssat-touching.WTH",
                "dssat-note.WTH",
                "flux.csv",
                "two-rows.csv",
                "half-hourly.csv",
                "openmeteo-unix.csv",
                "ghcn-qflag.csv",
                "kelvin.csv");
        Path path = Files.createTempFile("weather", ".txt");
        try {
            Files.write(
                    path,
                    SampleFiles.mutated(
                            Files.readAllBytes(
                                    SampleFiles.stored("weather/" + names.get(Math.floorMod(seed, names.size())))),
                            seed));
            WeatherFile file = WeatherFile.read(path, TableOptions.DEFAULT, null);
            assertThat(file.extremes()).allMatch(extreme -> extreme.value() >= -70);
            assertThat(file.last()).isAfterOrEqualTo(file.first());
        } catch (BadInputException e) {
            assertThat(e).hasMessageStartingWith(path.toString());
        } finally {
            Files.delete(path);
        }
    }
}
