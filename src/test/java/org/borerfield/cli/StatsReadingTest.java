package org.borerfield.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.borerfield.io.SampleFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Units, summary rows and a site's variables, as the statistics read them. */
class StatsReadingTest {
    @TempDir
    Path folder;

    /** The table is a stored one's name, or its text with a semicolon for a new line. */
    private Cli stats(String options, String table) {
        Path file = table.endsWith(".csv")
                ? SampleFiles.stored("tables/" + table)
                : SampleFiles.write(folder, "t.csv", table.replace(';', '\n'));
        return Cli.run(Stream.concat(Arrays.stream(("stats " + options + " --json").split(" ", -1)), Stream.of(file))
                .toArray());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            damage|damage.csv|/groups/0/percent|30
            damage|plot,% damaged,examined;1,10,100;2,40,50|/groups/0/percent|20
            damage|plot,damaged_pct,plants;1,20,50;2,40,50|/groups/0/percent|30
            damage|plot,damaged,examined;1,20%,50;2,40%,50|/groups/0/percent|30
            damage|plot,damaged (proportion),examined (plants);1,0.2,50;2,0.4,50|/groups/0/percent|30
            damage|yes-no.csv|/groups/0/damaged|2
            damage|damaged;Yes;no;N;y|/groups/0/percent|50
            development|rate.csv|/groups/0/degree_days|200
            development|hours.csv|/groups/0/degree_days|200
            development|temp_f,duration_weeks;59,4;68,2;86,1|/groups/0/degree_days|140
            development|temperature (K),hours;288.15,960;293.15,480;303.15,240|/groups/0/threshold|10
            development|temperature,rate (%);18,2;22,4;26,6|/groups/0/degree_days|200
            development|temperature,rate;-,%;18,2;22,4;26,6|/groups/0/degree_days|200
            life-table|percent.csv|/schedule/2/lx|0.25
            life-table|age,survival (%);1,80;2,40|/schedule/1/lx|0.4
            transects|count,length (km);3,0.05;9,0.1|/groups/0/per_100_m|8
            mark-recapture|marked,caught,recaptured (%);99,49,18.37|/groups/0/population|499
            competition|alone (%),mixed (‰),rival_alone,rival_mixed;60,200,50,50|/groups/0/effect_of_rival|3
            describe --column larvae|mean.csv|/groups/0/variance|6.66667
            describe --column larvae|autosum.csv|/groups/0/mean|3
            describe --column larvae|subtotals.csv|/groups/0/n|4
            describe --column larvae --keep-summaries|autosum.csv|/groups/0/mean|4.8
            diversity|altitude.csv|/sites/0/shannon|1.098612
            diversity|altitude.csv|/sites/1/shannon|0
            diversity|coords.csv|/sites/0/shannon|0.693147
            diversity|effort.csv|/sites/0/shannon|0.693147
            diversity|site,Elevation (m a.s.l.),soil pH,x,y,canopy (cm),a,b;A,900,6,580000.5,9560000,80,5,5|/sites/0/richness|2
            diversity|species,A,B;altitude,1200,300;a,5,1;b,5,0|/sites/0/shannon|0.693147
            diversity|site,a (per plant),b (per 100 plants);A,0.5,50|/sites/0/shannon|0.693147
            diversity|site,fusca_L1,fusca_L3,sp 12,sp 100,trap S2,b (2019),c_f,Day 10;A,5,5,5,5,5,5,5,5|/sites/0/shannon|2.079442
            diversity --ignore calamistis|altitude.csv|/sites/0/shannon|0.693147
            diversity --columns altitude,fusca|altitude.csv|/sites/0/richness|2
            """)
    void aTableGivesItsRightValue(String options, String table, String place, double expected) throws IOException {
        JsonNode value = new ObjectMapper()
                .readTree(Lab.done(stats(options, table)).out())
                .at(place);
        assertThat(value.isNumber()).isTrue();
        assertThat(value.asDouble()).isCloseTo(expected, within(1e-5));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            describe --column larvae|subtotals.csv|0|Left out line 4
            describe|larvae per plant;1;2|0|the figures keep its unit
            diversity|effort.csv|0|count no species: plants sampled
            damage|plot,damaged (%);1,20;2,40|2|of how many plants
            damage|damaged (per m2),examined;2,40|2|is in 'per m2'
            damage|damaged,examined;20%,40;0.5,40|2|has no % sign
            development|temperature,duration (fortnights);18,4;22,2|2|is in 'fortnights'
            development|temperature,rate (mm/day);18,4;22,5|2|is in 'mm/day'
            describe --column larvae|plant,larvae;1,;2,|2|'larvae' is empty
            """)
    void whatWasLeftOutOrCannotBeReadIsNamed(String options, String table, int status, String message) {
        Cli cli = stats(options, table);
        assertThat(cli.err()).contains(message);
        assertThat(cli.status()).isEqualTo(status);
    }

    @Test
    void dispersionComesToOneConclusion() {
        assertThat(Cli.run(
                                "stats",
                                "dispersion",
                                SampleFiles.stored("tables/farms-counts.csv"),
                                "--column",
                                "larvae",
                                "--by",
                                "farm")
                        .out())
                .contains("are aggregated")
                .doesNotContain("not rejected");
    }
}
