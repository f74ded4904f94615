package org.pulsebench.internal.datasets;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.pulsebench.api.Reference;
import org.pulsebench.internal.capture.CaptureFile;
import org.pulsebench.internal.tables.Table;
import org.pulsebench.internal.tables.TextFile;

/** Reads a palm clip's pulse table: a capture of the serial rig, or any plain table. */
final class PalmPulse {
  private PalmPulse() {}

  static Reference read(Path file, PalmWristAdapter.Settings settings) {
    String text = TextFile.read(file, Table.MAX_BYTES);
    String channel = settings.channel().name().toLowerCase(Locale.ROOT);
    boolean captured = CaptureFile.isOne(text);
    List<String> names = Stream.concat(Stream.of(channel), PulseFile.WAVEFORM.stream()).toList();
    Table table =
        Table.ofNumbers(file, captured ? CaptureFile.wholeRows(file, text) : text, names::contains);
    int column = PulseFile.waveformColumn(table, names);
    Reference reference =
        PulseFile.read(table, column, TableClock.of(table, settings.referenceHz()).seconds());
    return captured || settings.inverted() ? PulseFile.inverted(reference) : reference;
  }
}
