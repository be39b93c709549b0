package org.borerfield.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.borerfield.io.SampleFiles.row;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.borerfield.io.TableOptions.DateOrder;
import org.borerfield.io.TableOptions.Decimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
    private static final String CLEAN = "site,larvae,mass\nKilifí,3,1.5\nKwale,0,2.25\nKilifí,12,NA\n";

    @TempDir
    Path folder;

    private Table read(String text) {
        return Table.read(SampleFiles.write(folder, "t.csv", text));
    }

    private static void assertClean(Table table) {
        assertThat(table.column("larvae").numbers()).containsExactly(3, 0, 12);
        assertThat(table.column("mass").numbers()).containsExactly(1.5, 2.25, Double.NaN);
        assertThat(table.column("site").text(2)).isEqualTo("Kilifí");
    }

    static Stream<String> ordinaryForms() {
        return Stream.of(
                CLEAN,
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace('\n', '\r'),
                CLEAN.replace(',', '\t'),
                CLEAN.replace(',', '|'),
                CLEAN.replace(',', ' '),
                CLEAN.replace(",", " , "),
                CLEAN.replace(',', ';').replace('.', ','),
                CLEAN.replace(',', ' ').replace('.', ','),
                "sep=;\n" + CLEAN.replace(',', ';'),
                CLEAN.replace("1.5", "\"1,5\"").replace("2.25", "\"2,25\""),
                CLEAN.replace("NA", "#N/A"),
                CLEAN.replace(",NA", ""),
                CLEAN.replace("\n", ",,\n"),
                CLEAN.replace("\n", "\n\n,,\n"),
                CLEAN.replaceAll("(?m)^(?=.)", ","),
                CLEAN.replace("site,larvae,mass", "SITE,Larvae,Mass (g)"),
                CLEAN.replace("mass\n", "mass\n,(n),(g)\n"),
                CLEAN.replace("Kwale", "site,larvae,mass\n# checked twice\nKwale"),
                "Borer survey, long rains 2020\n\n" + CLEAN,
                "Borer survey,,\nYear:,2020,\nObserver:,\"A \"\"B\"\"\",\n" + CLEAN,
                "The 5\" stems\n# a comment, with, commas\n" + CLEAN,
                "# " + CLEAN,
                "```csv\n" + CLEAN.replace("mass\n", "mass\n,-,-\n") + "```\n",
                CLEAN.replace("í", "i\u0301").replace("12", "１２"),
                CLEAN + "Total,15,3.75\n\nCounted on two mornings\n",
                "\"\",\"site\",\"larvae\",\"mass\"\n\"1\",\"Kilifí\",3,1.5\n\"2\",\"Kwale\",0,2.25\n\"3\",\"Kilifí\",12,NA\n",
                "\"site\" \"larvae\" \"mass\"\n\"1\" \"Kilifí\" 3 1.5\n\"2\" \"Kwale\" 0 2.25\n\"3\" \"Kilifí\" 12 NA\n",
                "site        larvae  mass\nKilifí           3   1.5\nKwale town       0  2.25\nKilifí          12\n");
    }

    @ParameterizedTest
    @MethodSource("ordinaryForms")
    void anOrdinaryFileReadsAsACleanOne(String text) {
        assertClean(read(text));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "UTF-16BE,false",
        "UTF-32LE,true",
        "windows-1252,false"
    })
    void readsEveryEncoding(String charset, boolean marked) {
        assertClean(Table.read(SampleFiles.write(
                folder, "t.csv", ((marked ? "\uFEFF" : "") + CLEAN).getBytes(Charset.forName(charset)))));
    }

    @Test
    void oneStrayByteDoesNotSpoilTheOtherAccents() {
        byte[] bytes = CLEAN.getBytes(StandardCharsets.UTF_8);
        bytes[CLEAN.indexOf("Kwale") + 5] = (byte) 0xE9;
        Table table = Table.read(SampleFiles.write(folder, "t.csv", bytes));
        assertClean(table);
        assertThat(table.column("site").text(1)).isEqualTo("Kwalé");
    }

    @Test
    void aCodePageIsGuessedAloudAndCanBeGiven() {
        Path file = SampleFiles.write(folder, "t.csv", "site,n\nŁódź,1\n".getBytes(Charset.forName("windows-1250")));
        assertThat(Table.read(file).notes()).singleElement().asString().contains("--encoding");
        assertThat(Table.read(file, new TableOptions(null, null, null, "cp1250", ""))
                        .column("site")
                        .text(0))
                .isEqualTo("Łódź");
    }

    @Test
    void oneColumnKeepsItsDecimalCommasAndItsFirstValue() {
        assertThat(read("mass\n1,5\n2,5\n3\n").column("mass").numbers()).containsExactly(1.5, 2.5, 3);
        assertThat(read("mass\n7,5\n2,25\n").column("mass").numbers()).containsExactly(7.5, 2.25);
        assertThat(read("larvae per plant\n4\n5\n").column("larvae per plant").numbers())
                .containsExactly(4, 5);
        assertThat(read("4\n5\n6\n").columns().get(0).numbers()).containsExactly(4, 5, 6);
        assertThat(read("A,4\nB,5\n").columns().get(1).numbers()).containsExactly(4, 5);
        assertThat(read("Survey\nlarvae\n4\n5\n").column("larvae").numbers()).containsExactly(4, 5);
    }

    @Test
    void aTitleIsNotTheHeaderOfTwoColumns() {
        assertThat(read("Survey\nplant,larvae\n1,4\n2,5\n").names()).containsExactly("plant", "larvae");
        assertThat(read("Survey\nsite,larvae\nA,4\nB,5\n").names()).containsExactly("site", "larvae");
        assertThat(read("site,2019,2020\nA,4,1\nB,5,2\n").names()).containsExactly("site", "2019", "2020");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2020-04-13",
                "2020/4/13",
                "20200413",
                "13/04/2020",
                "4/13/2020",
                "13.04.20",
                "13-Apr-20",
                "13 April 2020",
                "\"April 13th, 2020\"",
                "13APR2020",
                "2020-04-13T00:00:00Z",
                "4/13/2020 12:00:00 AM",
                "2020104",
                "43934"
            })
    void readsTheUsualDates(String date) {
        assertThat(read("date,n\n" + date + ",1\n").column("date").dates()).containsExactly(LocalDate.of(2020, 4, 13));
    }

    @Test
    void whatCouldBeReadTwoWaysNamesItsOption() {
        Path file = SampleFiles.write(folder, "t.csv", "date;n\n03/04/2020;1.234\n04/04/2020;7\n");
        assertThatThrownBy(() -> Table.read(file).column("date").dates())
                .hasMessageContainingAll("line 2", "03/04/2020", "--date-order dmy");
        assertThatThrownBy(() -> Table.read(file).column("n").numbers())
                .hasMessageContainingAll("line 2", "1.234", "--decimal comma");
        Table settled = Table.read(file, new TableOptions(null, DateOrder.MDY, Decimal.COMMA, null, ""));
        assertThat(settled.column("date").dates()).startsWith(LocalDate.of(2020, 3, 4));
        assertThat(settled.column("n").numbers()).containsExactly(1234, 7);
        assertThat(read("a;b\n1.234;0,5\n1 234,5;1\n").column("a").numbers()).containsExactly(1234, 1234.5);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a,n/x,1/y,two/z,3|line 3: 'two' in column 'n'",
                "a,n/x,two/x,1/y,3/y,4|line 2: 'two'",
                "a,n/x,1/y,2,5/z,3|line 3: has 3 cells",
                "a,n,n/x,1,2|2 columns called 'n'",
                "a,m/x,1|Allowed: a, m",
                "a,n|no rows of data",
                "/ /|is empty"
            })
    void aFaultIsNamed(String text, String message) {
        assertThatThrownBy(() -> read(text.replace('/', '\n')).column("n").numbers())
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("t.csv", message);
    }

    private static byte[] workbook() {
        return SampleFiles.workbook(
                row(1, "About this survey"),
                row(1, "Borers")
                        + row(3, "site", "larvae", "mass", "date")
                        + row(4, "Kilifí", 3, 1.5, LocalDate.of(2020, 4, 3))
                        + row(5, "Kwale", "0", 2.25, LocalDate.of(2020, 4, 4))
                        + row(6, "Kilifí", 12, "", LocalDate.of(2020, 4, 5)));
    }

    @Test
    void readsTheSheetThatHoldsData() {
        Path file = SampleFiles.write(folder, "t.xlsx", workbook());
        assertClean(Table.read(file));
        assertThat(Table.read(file).column("date").dates()).startsWith(LocalDate.of(2020, 4, 3));
        assertThatThrownBy(() -> Table.read(file, new TableOptions("S3", null, null, null, "")))
                .hasMessageContaining("S1, S2");
    }

    @Test
    void bombsAreRefusedBeforeTheyAreUnpacked() throws IOException {
        Path zip = SampleFiles.write(folder, "t.xlsx", SampleFiles.workbook(" ".repeat(5_000_000)));
        assertThatThrownBy(() -> Table.read(zip)).hasMessageContaining("unpacks to more than the limit");
        Path gzip = folder.resolve("t.csv.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(gzip))) {
            out.write(CLEAN.repeat(1000).getBytes(StandardCharsets.UTF_8));
        }
        assertThat(Table.read(gzip).rows()).isEqualTo(3000);
        assertThatThrownBy(() -> TextFile.read(gzip, 10_000)).hasMessageContaining("larger than the limit");
        assertThatThrownBy(() -> read("a,".repeat(20_000))).hasMessageContaining("16,384 columns");
    }

    @Test
    void whatIsNoTextSaysWhatItIs() {
        assertThatThrownBy(() -> Table.read(folder)).hasMessageContaining("is a folder");
        assertThatThrownBy(() -> Table.read(folder.resolve("gone.csv"))).hasMessageContaining("no such file");
        assertThatThrownBy(() -> Table.read(
                        SampleFiles.write(folder, "t.xls", HexFormat.of().parseHex("d0cf11e0a1b1"))))
                .hasMessageContaining("Save it as .xlsx");
    }

    @Property(seed = "1", tries = 1000)
    void aDamagedTableGivesValuesOrAClearError(@ForAll long seed) throws IOException {
        List<String> forms = ordinaryForms().toList();
        int form = Math.floorMod(seed, forms.size() + 2);
        Path file = Files.createTempFile("table", ".csv");
        try {
            Files.write(
                    file,
                    SampleFiles.mutated(
                            form < forms.size() ? forms.get(form).getBytes(StandardCharsets.UTF_8) : workbook(), seed));
            Table table = Table.read(file);
            table.columns().stream()
                    .filter(Column::holdsNumbers)
                    .forEach(column -> assertThat(column.numbers()).hasSize(table.rows()));
        } catch (BadInputException e) {
            assertThat(e).hasMessageStartingWith(file.toString());
        } finally {
            Files.delete(file);
        }
    }
}
