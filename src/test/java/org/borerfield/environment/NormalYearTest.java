package org.borerfield.environment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NormalYearTest {
    private static Normals normals(double july) {
        return new Normals(
                Collections.nCopies(12, 32.0),
                IntStream.rangeClosed(1, 12).mapToObj(m -> m == 7 ? july : 20.0).toList(),
                List.of(0.0, 0.0, 50.0, 300.0, 0.0, 10.0, 0.0, 0.0, 5.0, 90.0, 200.0, 0.0));
    }

    private static double total(NormalYear year, Variable variable, YearMonth month) {
        return month.atDay(1)
                .datesUntil(month.plusMonths(1).atDay(1))
                .mapToDouble(date -> year.value(variable, date))
                .sum();
    }

    @Test
    void sitesSetUpByTurnsEachKeepTheirOwnMonths() {
        for (double july : new double[] {10, 10, 15, 10}) {
            NormalYear year = new NormalYear(normals(july));
            for (int calendarYear : new int[] {1991, 1992}) {
                assertThat(total(year, Variable.MIN, YearMonth.of(calendarYear, 7)) / 31)
                        .isCloseTo(july, within(1e-12));
                assertThat(total(year, Variable.RAIN, YearMonth.of(calendarYear, 4)))
                        .isCloseTo(300, within(1e-10));
                assertThat(year.value(Variable.RAIN, LocalDate.of(calendarYear, 5, 1)))
                        .isZero();
            }
        }
    }
}
