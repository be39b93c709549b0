package org.borerfield.io;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Small files for the readers' tests, and damage to do to them. */
public final class SampleFiles {
    private SampleFiles() {}

    /** One of the files that are easy to misread, such as "maps/feet.tif". */
    public static Path stored(String name) {
        return Path.of("src/test/resources/files", name).toAbsolutePath();
    }

    public static Path write(Path folder, String name, String text) {
        return write(folder, name, text.getBytes(StandardCharsets.UTF_8));
    }

    public static Path write(Path folder, String name, byte[] bytes) {
        try {
            return Files.write(folder.resolve(name), bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A few changes at random: bytes replaced, dropped, doubled, or cut off. */
    public static byte[] mutated(byte[] valid, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        byte[] likely = "0123456789,;.-\t \n\"#eE(".getBytes(StandardCharsets.US_ASCII);
        byte[] bytes = valid.clone();
        for (int change = random.nextInt(1, 4); change > 0 && bytes.length > 0; change--) {
            int at = random.nextInt(bytes.length);
            int end = Math.min(bytes.length, at + random.nextInt(1, 12));
            switch (random.nextInt(8)) {
                case 0 -> bytes = Arrays.copyOf(bytes, at);
                case 1 -> bytes = spliced(bytes, at, end);
                case 2 -> bytes = spliced(bytes, end, at);
                case 3, 4 -> bytes[at] = (byte) random.nextInt(256);
                default -> bytes[at] = likely[random.nextInt(likely.length)];
            }
        }
        return bytes;
    }

    private static byte[] spliced(byte[] bytes, int upTo, int from) {
        return ByteBuffer.allocate(upTo + bytes.length - from)
                .put(bytes, 0, upTo)
                .put(bytes, from, bytes.length - from)
                .array();
    }

    /** A workbook with a sheet for each string of rows; style 1 is a date, and 2 a percentage. */
    public static byte[] workbook(String... sheets) {
        String schema = "http://schemas.openxmlformats.org/";
        String type = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
        Map<String, String> parts = new LinkedHashMap<>();
        StringBuilder list = new StringBuilder();
        StringBuilder links = new StringBuilder();
        for (int i = 1; i <= sheets.length; i++) {
            list.append("<sheet name='S%1$s' sheetId='%1$s' r:id='r%1$s'/>".formatted(i));
            links.append("<Relationship Id='r%1$s' Target='worksheets/sheet%1$s.xml'/>".formatted(i));
            parts.put(
                    "xl/worksheets/sheet" + i + ".xml",
                    "<worksheet><sheetData>" + sheets[i - 1] + "</sheetData></worksheet>");
        }
        parts.put(
                "[Content_Types].xml",
                "<Types><Override PartName='/xl/workbook.xml' ContentType='" + type
                        + "sheet.main+xml'/><Override PartName='/xl/styles.xml' ContentType='" + type
                        + "styles+xml'/></Types>");
        parts.put(
                "xl/workbook.xml",
                "<workbook xmlns:r='" + schema + "officeDocument/2006/relationships'><sheets>" + list
                        + "</sheets></workbook>");
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
        parts.put(
                "xl/styles.xml",
                "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='14'/><xf numFmtId='9'/></cellXfs></styleSheet>");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                ZipEntry entry = new ZipEntry(part.getKey());
                entry.setTimeLocal(LocalDate.of(2020, 1, 1).atStartOfDay());
                zip.putNextEntry(entry);
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** A row of a sheet, from text, numbers and dates. */
    public static String row(int number, Object... cells) {
        StringBuilder row = new StringBuilder("<row r='" + number + "'>");
        for (int c = 0; c < cells.length; c++) {
            row.append("<c r='")
                    .append((char) ('A' + c))
                    .append(number)
                    .append(
                            cells[c] instanceof String
                                    ? "' t='inlineStr'><is><t>" + cells[c] + "</t></is></c>"
                                    : cells[c] instanceof LocalDate date
                                            ? "' s='1'><v>" + (date.toEpochDay() + 25569) + "</v></c>"
                                            : "'><v>" + cells[c] + "</v></c>");
        }
        return row + "</row>";
    }

    /**
     * A big-endian GeoTIFF of signed 16-bit cells, stored as differences: rows 1 2 300 and -1 -7 2, with -1 for no data,
     * cells of 30 m, and its north-west corner at 500, 9000. It claims that height.
     */
    static byte[] geoTiff(int height) {
        ByteBuffer file = ByteBuffer.allocate(400)
                .order(ByteOrder.BIG_ENDIAN)
                .putShort((short) 0x4D4D)
                .putShort((short) 42)
                .putInt(8);
        int[][] tags = {
            {256, 4, 1, 3},
            {257, 4, 1, height},
            {258, 3, 1, 16 << 16},
            {273, 4, 1, 200},
            {279, 4, 1, 12},
            {317, 3, 1, 2 << 16},
            {339, 3, 1, 2 << 16},
            {33550, 12, 3, 240},
            {33922, 12, 6, 264},
            {42113, 2, 3, 0x2D310000}
        };
        file.putShort((short) tags.length);
        Arrays.stream(tags)
                .forEach(tag -> file.putShort((short) tag[0])
                        .putShort((short) tag[1])
                        .putInt(tag[2])
                        .putInt(tag[3]));
        file.position(200);
        IntStream.of(1, 1, 298, -1, -6, 9).forEach(difference -> file.putShort((short) difference));
        file.position(240);
        DoubleStream.of(30, 30, 0, 0, 0, 0, 500, 9000, 0).forEach(file::putDouble);
        return file.array();
    }
}
