package org.borerfield.io;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** Rewrites what a workbook may lawfully hold and the library cannot read: dates as ISO text, and no styles. */
final class WorkbookRepair {
    private static final String STYLES = "xl/styles.xml";

    private WorkbookRepair() {}

    /** The file must have passed the check of its unpacked size. */
    static byte[] of(Path file) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipFile zip = new ZipFile(file.toFile());
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            boolean styled = zip.stream().anyMatch(part -> part.getName().endsWith("styles.xml"));
            for (ZipEntry part : zip.stream().toList()) {
                // One byte a character, so that all but the changed marks stay as they are.
                String xml;
                try (InputStream in = zip.getInputStream(part)) {
                    xml = new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
                }
                if (part.getName().contains("worksheets/")) {
                    xml = xml.replaceAll("(<(?:\\w+:)?c\\b[^<>]{0,100}\\st=[\"'])d([\"'])", "$1str$2");
                } else if (!styled && part.getName().equals("[Content_Types].xml") && !xml.contains(STYLES)) {
                    xml = xml.replace(
                            "</Types>",
                            "<Override PartName=\"/" + STYLES
                                    + "\" ContentType=\"application/vnd.openxmlformats-officedocument.spreadsheetml.styles+xml\"/></Types>");
                }
                put(out, part.getName(), xml);
            }
            if (!styled) {
                put(out, STYLES, "<styleSheet><cellXfs><xf numFmtId=\"0\"/></cellXfs></styleSheet>");
            }
        }
        return bytes.toByteArray();
    }

    private static void put(ZipOutputStream out, String name, String xml) throws IOException {
        out.putNextEntry(new ZipEntry(name));
        out.write(xml.getBytes(StandardCharsets.ISO_8859_1));
    }
}
