package org.borerfield.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.YearMonth;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NetCdfTimesTest {
    /** NCEP's reanalysis begins on 1 January 1948, which is hour 17,067,072 of its Julian year 1. */
    @ParameterizedTest
    @CsvSource({
        "17067072, hours since 1-1-1 00:00:0.0, '', 1948-01",
        "17067071, hours since 1-1-1 00:00:0.0, '', 1947-12",
        "59, days since 2000-01-01, standard, 2000-02",
        "59, days since 2000-01-01, noleap, 2000-03",
        "36500, days since 1850-12-01, 365_day, 1950-12",
        "359, days since 2000-01-01, 360_day, 2000-12",
        "13.5, months since 1960-01-01, 360, 1961-02",
        "-1, seconds since 1970-01-01T00:00:00Z, proleptic_gregorian, 1969-12"
    })
    void timesFallInTheirMonths(double value, String unit, String calendar, YearMonth month) {
        assertThat(NetCdfTimes.months(new double[] {value}, unit, calendar)).containsExactly(month);
    }
}
