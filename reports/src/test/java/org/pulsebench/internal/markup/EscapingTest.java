package org.pulsebench.internal.markup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;

class EscapingTest {
  private static final String AWKWARD = "<>&\"'|\\_*`[]{}$%#~^ \nab\u00e9";

  private static List<String> texts() {
    Random random = new Random(1);
    return Stream.generate(
            () ->
                random
                    .ints(12, 0, AWKWARD.length())
                    .mapToObj(i -> AWKWARD.substring(i, i + 1))
                    .collect(Collectors.joining()))
        .limit(300)
        .toList();
  }

  private static ReportTable table(String text) {
    return new ReportTable(
        List.of("Name", "Value"), List.of(List.of(TableCell.text(text), TableCell.whole(7))));
  }

  @Test
  void anXmlParserReadsBackAnyText() throws Exception {
    DocumentBuilder parser = DocumentBuilderFactory.newInstance().newDocumentBuilder();
    for (String text : texts()) {
      var root =
          parser
              .parse(
                  new ByteArrayInputStream(
                      Element.of("a", text).with("b", text).toString().getBytes(UTF_8)))
              .getDocumentElement();

      assertThat(root.getTextContent()).isEqualTo(text);
      assertThat(root.getAttribute("b")).isEqualTo(text);
    }
  }

  @Test
  void charactersThatXmlForbidsAreReplaced() {
    assertThat(Element.of("a", "\0\033\ud800x\ud83d\udc93").toString())
        .isEqualTo("<a>\ufffd\ufffd\ufffdx\ud83d\udc93</a>");
  }

  @Test
  void noTextAddsACellARowOrMarkupToMarkdown() {
    for (String text : texts()) {
      List<String> lines = table(text).markdown().lines().toList();

      assertThat(lines).hasSize(3);
      assertThat(lines.get(2).replaceAll("\\\\.", "")).matches("\\| [^|<>*`\\[\\]~$]* \\| 7 \\|");
    }
  }

  @Test
  void noTextAddsACellOrACommandToLatex() {
    for (String text : texts()) {
      String row = table(text).latex().lines().toList().get(4);

      assertThat(row.replaceAll("\\\\text\\w+\\{}|\\\\[&%$#_{}]|\\{[\\[\\]*]}", ""))
          .matches("[^&%$#_{}\\\\~^<>|\\[]* & 7 \\\\\\\\");
    }
  }

  @Test
  void roundingNeverClaimsFullCoverageOrANegativeZero() {
    assertThat(FigureText.percent(0.99999)).isEqualTo("99.9 %");
    assertThat(FigureText.percent(0.57)).isEqualTo("57.0 %");
    assertThat(FigureText.figure(-1e-9)).isEqualTo("0.000");
  }
}
