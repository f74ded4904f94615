package org.pulsebench.internal.datasets;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.pulsebench.api.Reference;
import org.pulsebench.internal.capture.CaptureFile;
import org.pulsebench.internal.tables.Table;

/** Reads a palm clip's pulse table: a capture of the serial rig, or any plain table. */
final class PalmPulse {
  private PalmPulse() {}

  static Reference read(Path file, PalmWristAdapter.Settings settings) {
    String text = Table.textOfNumbers(file);
    String channel = settings.channel().name().toLowerCase(Locale.ROOT);
    boolean captured = CaptureFile.isOne(text);
    List<String> names = Stream.concat(Stream.of(channel), PulseFile.WAVEFORM.stream()).toList();
    Table table =
        Table.ofNumbers(
            file,
            captured ? CaptureFile.wholeRows(file, text) : text,
            name -> names.contains(name) || PulseFile.isKnown(name));
    Reference reference = PulseFile.read(table, names, settings.referenceHz());
    return captured || settings.inverted() ? PulseFile.inverted(reference) : reference;
  }
}
