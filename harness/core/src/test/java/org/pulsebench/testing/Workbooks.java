package org.pulsebench.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes small .xlsx files by hand, so that no library both writes and reads them. */
public final class Workbooks {
  private static final String MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
  private static final String LINKS =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  private static final String PACKAGE = "http://schemas.openxmlformats.org/package/2006/";
  private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

  private Workbooks() {}

  /** A sheet for each text of comma-separated lines. A number after "@" is shown as a date. */
  public static Path write(Path file, String... sheets) {
    return ofXml(file, List.of(sheets).stream().map(Workbooks::sheet).toList());
  }

  /** A sheet for each content of a {@code sheetData} element. */
  public static Path ofXml(Path file, List<String> sheets) {
    Map<String, String> parts = new LinkedHashMap<>();
    StringBuilder names = new StringBuilder();
    StringBuilder links = new StringBuilder();
    for (int i = 1; i <= sheets.size(); i++) {
      names.append("<sheet name=\"S%d\" sheetId=\"%d\" r:id=\"rId%d\"/>".formatted(i, i, i));
      links.append(
          "<Relationship Id=\"rId%d\" Type=\"%s/worksheet\" Target=\"worksheets/sheet%d.xml\"/>"
              .formatted(i, LINKS, i));
      parts.put(
          "xl/worksheets/sheet" + i + ".xml",
          "<worksheet xmlns=\"%s\"><sheetData>%s</sheetData></worksheet>"
              .formatted(MAIN, sheets.get(i - 1)));
    }
    parts.put(
        "[Content_Types].xml",
        """
        <Types xmlns="%scontent-types">
        <Override PartName="/xl/workbook.xml" ContentType="%ssheet.main+xml"/>
        <Override PartName="/xl/styles.xml" ContentType="%sstyles+xml"/></Types>"""
            .formatted(PACKAGE, TYPE, TYPE));
    parts.put(
        "xl/workbook.xml",
        "<workbook xmlns=\"%s\" xmlns:r=\"%s\"><sheets>%s</sheets></workbook>"
            .formatted(MAIN, LINKS, names));
    parts.put(
        "xl/_rels/workbook.xml.rels",
        "<Relationships xmlns=\"%srelationships\">%s</Relationships>".formatted(PACKAGE, links));
    parts.put(
        "xl/styles.xml",
        "<styleSheet xmlns=\"%s\"><cellXfs><xf numFmtId=\"0\"/><xf numFmtId=\"22\"/></cellXfs></styleSheet>"
            .formatted(MAIN));
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return file;
  }

  private static String sheet(String lines) {
    StringBuilder xml = new StringBuilder();
    int row = 0;
    for (String line : lines.lines().toList()) {
      xml.append("<row r=\"").append(++row).append("\">");
      char column = 'A';
      for (String cell : line.split(",", -1)) {
        xml.append(cell("" + column++ + row, cell));
      }
      xml.append("</row>");
    }
    return xml.toString();
  }

  private static String cell(String place, String text) {
    if (text.isEmpty()) {
      return "";
    }
    if (text.matches("@?-?[\\d.]+(E-?\\d+)?")) {
      return "<c r=\"%s\" s=\"%d\"><v>%s</v></c>"
          .formatted(place, text.startsWith("@") ? 1 : 0, text.replace("@", ""));
    }
    return "<c r=\"%s\" t=\"inlineStr\"><is><t>%s</t></is></c>".formatted(place, text);
  }
}
