package org.borerfield.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SummaryRowsTest {
    @TempDir
    Path folder;

    private Table table(String text) {
        return Table.read(SampleFiles.write(folder, "t.csv", text.replace('/', '\n')));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "plant,n/1,2/2,6/3,4/4,0/Min,0/Max,6/Mean (n=4),3/S.E.,1.29/N,4",
                "site,n/a,2/b,6/c,4/d,0/Minimum,0/Average,3/Std Dev,2.58/n,4",
                "site,n/a,2/b,6/c,4/d,0/SD,2.58",
                "site,n/Total,12/a,2/b,6/c,4/d,0",
                "field,plant,n/A,1,2/A,2,6/A,Subtotal,8/B,1,4/B,2,0/B,Subtotal,4",
                "field,n/A,2/A,6/Total for A,8/B,4/B,0/Total for B,4/Overall mean,3",
                "field,n/A,2/A,6/A mean,4/B,4/B,0/B mean,2",
                "field,plant,n/A,1,2/A,2,6/A Ergebnis,,8/B,1,4/B,2,0/B Ergebnis,,4",
                "plant,n/1,2/2,6/,8/3,4/4,0/,4/,12",
                "field,plant,n/A,1,2/,2,6/B,1,4/,2,0/,,12",
                "plant;n/1;2/2;6/3;4/4;0/;12/;3,0",
                "planta;n/1;2/2;6/3;4/4;0/Promedio;3"
            })
    void summariesAreLeftOutWithANote(String text) {
        Table table = table(text);
        assertThat(table.column("n").numbers()).containsExactly(2, 6, 4, 0);
        assertThat(table.notes()).singleElement().asString().contains("Left out line", "--keep-summaries");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "side,n/NE,2/SW,6/N,4/SE,0",
                "scout,n/Ann,2/Bo,6/Min,4/Max,0",
                "state,n/IA,2/MN,6/NE,4/SD,0",
                "condition,n/good,2/average,6/poor,4/dead,0",
                "plot,n,stand/1,2,good/2,6,poor/3,4,average/4,0,average",
                "field,n/A,2/,6/,4/B,0",
                "treatment,n/Control,2/Total kill,6/Total cover,4/Mulch,0",
                "figure,n/mean,2/sd,6/mean,4/sd,0"
            })
    void ordinaryRowsAreKept(String text) {
        assertThat(table(text).column("n").numbers()).containsExactly(2, 6, 4, 0);
    }

    @Test
    void aLoneColumnThatEndsInItsSumIsQuestioned() {
        Table table = table("n/2/6/4/0/12");
        assertThat(table.rows()).isEqualTo(5);
        assertThat(table.notes()).singleElement().asString().contains("is the sum of those above");
    }

    @Test
    void aWorkbookShowsItsFormulasAndPercentages() {
        Path file = SampleFiles.write(
                folder,
                "t.xlsx",
                SampleFiles.workbook(SampleFiles.row(1, "damaged")
                        + "<row r='2'><c r='A2' s='2'><v>0.07</v></c></row><row r='3'><c r='A3' s='2'><v>0.5</v></c></row>"
                        + "<row r='4'><c r='A4' s='2'><f>AVERAGE(A2:A3)</f><v>0.285</v></c></row>"));
        Column column = Table.read(file).column("damaged");
        assertThat(column.numbers()).containsExactly(7, 50);
        assertThat(column.numbersIn(Unit.of("share"))).containsExactly(0.07, 0.5);
    }

    @Property(seed = "1", tries = 100)
    void theTotalOfAnyCountsIsLeftOutAndNothingElse(@ForAll long seed) throws IOException {
        SplittableRandom random = new SplittableRandom(seed);
        double[] counts =
                random.ints(random.nextInt(2, 30), 1, 9).asDoubleStream().toArray();
        String rows = IntStream.range(0, counts.length)
                .mapToObj(i -> (i + 1) + "," + (int) counts[i] + "\n")
                .collect(Collectors.joining());
        String label = List.of("", "Total", "SUM:", "Grand total").get(random.nextInt(4));
        Path file = Files.createTempFile("table", ".csv");
        try {
            Files.writeString(
                    file,
                    "plant,n\n" + rows + label + ","
                            + (int) Arrays.stream(counts).sum() + "\n");
            assertThat(Table.read(file).column("n").numbers()).containsExactly(counts);
        } finally {
            Files.delete(file);
        }
    }
}
