package org.pulsebench.internal.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFileTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "UTF-32BE,true",
    "windows-1252,false"
  })
  void everyEncodingAndLineEndReadsAlike(String charset, boolean marked) throws IOException {
    String text = (marked ? "\uFEFF" : "") + "name: Zoë\r\nb: 5 €\rc: 1\n";
    Path file = Files.write(folder.resolve("a.txt"), text.getBytes(Charset.forName(charset)));

    assertThat(TextFile.read(file, 1000)).isEqualTo("name: Zoë\nb: 5 €\nc: 1\n");
    assertThat(TextFile.codePageWarning(file, 1000).isPresent())
        .isEqualTo(!charset.startsWith("UTF"));
  }

  @Test
  void aFileBeyondTheLimitIsRefused() throws IOException {
    Path file = Files.writeString(folder.resolve("a.txt"), "12345");

    assertThat(TextFile.read(file, 5)).isEqualTo("12345");
    assertThatThrownBy(() -> TextFile.read(file, 4))
        .hasMessage(file + ": is larger than the limit of 4 bytes");
  }

  @Test
  void whatIsNotTextIsNamed() throws IOException {
    Path workbook = Files.write(folder.resolve("a.csv"), new byte[] {'P', 'K', 3, 4, 9});
    Path binary = Files.write(folder.resolve("b.csv"), new byte[] {1, 2, 3, 0, 5, 6, 7, 8});

    assertThatThrownBy(() -> TextFile.read(workbook, 99)).hasMessageContaining("workbook");
    assertThatThrownBy(() -> TextFile.read(binary, 99)).hasMessageContaining("not a text file");
    assertThatThrownBy(() -> TextFile.read(folder, 99)).hasMessageContaining("is a folder");
    assertThatThrownBy(() -> TextFile.read(folder.resolve("c"), 99))
        .hasMessageContaining("no such file");
  }

  @Test
  void aStrayLegacyByteLeavesTheRestOfUtf8Alone() throws IOException {
    byte[] mixed = {(byte) 0xC3, (byte) 0xA9, (byte) 0xF6, 'x'};

    assertThat(TextFile.read(Files.write(folder.resolve("a.txt"), mixed), 9)).isEqualTo("éöx");
  }

  @Test
  void aHeadCutInsideACharacterIsStillUtf8() throws IOException {
    Path file = Files.writeString(folder.resolve("a.txt"), "é\néé");

    assertThat(TextFile.head(file, 4)).isEqualTo("é\n");
  }
}
