package org.borerfield.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UnitTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            °F|212|°C|100
            oF|32|°C|0
            deg C|7|°C|7
            degrees Fahrenheit|50|°C|10
            ℃|7|K|280.15
            Â°C|7|°C|7
            0.1 °C|215|°C|21.5
            tenths of degrees F|500|°C|10
            1/10 mm|25|mm|2.5
            mm/10|25|mm|2.5
            10^-1 mm|25|mm|2.5
            hundredths of an inch|100|mm|25.4
            0.01 in|100|mm|25.4
            in mm|3|mm|3
            in h-1|1|mm/day|609.6
            l/m²|3|mm|3
            m of water equivalent|0.004|mm|4
            kg m**-2 s**-1|0.001|kg/m2/day|86.4
            kg m⁻² s⁻¹|0.001|kg/m2/day|86.4
            mm/3h|1|mm/day|8
            mm_hr|1|mm/day|24
            % per day|4|1/day|0.04
            d-1|2|per week|14
            weeks|2|days|14
            larvae/plant|1.5|per 100 plants|150
            no. per 1,000 plants|70|per 100 crop plants|7
            per 20 plants|3|per 100 plants|15
            % of plants|30|proportion|0.3
            km|0.2|m|200
            """)
    void aUnitConverts(String from, double value, String to, double expected) {
        assertThat(Unit.of(from).to(Unit.of(to)).applyAsDouble(value)).isCloseTo(expected, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "furlongs", "per stem", "mm x 10", "mm*10", "°C 10", "mm/0", "L3", "F1", "2019"})
    void whatIsInDoubtIsNoUnit(String text) {
        assertThat(Unit.parse(text)).isEmpty();
    }

    @Test
    void unlikeThingsDoNotConvert() {
        assertThat(Unit.of("per ha").convertsTo(Unit.of("per plant"))).isFalse();
        assertThat(Unit.of("mm/h").convertsTo(Unit.of("mm"))).isFalse();
    }

    @Property(seed = "1", tries = 1500)
    void anyTextIsNoUnitOrOneThatEqualsItself(@ForAll long seed) {
        List<String> units = List.of("kg m-2 s-1", "0.01 in", "larvae per 1,000 plants", "1/10 deg F", "10^-1 mm/3h");
        String text = new String(
                SampleFiles.mutated(
                        units.get(Math.floorMod(seed, units.size())).getBytes(StandardCharsets.UTF_8), seed),
                StandardCharsets.UTF_8);
        Unit.parse(text)
                .ifPresent(unit -> assertThat(unit.to(unit).applyAsDouble(7)).isCloseTo(7, within(1e-3)));
    }
}
