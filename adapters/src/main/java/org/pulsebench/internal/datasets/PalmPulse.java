package org.pulsebench.internal.datasets;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pulsebench.api.InputException;
import org.pulsebench.api.Reference;
import org.pulsebench.internal.tables.Table;
import org.pulsebench.internal.tables.TextFile;

/** Reads a palm clip's pulse table: a capture of the serial rig, or any plain table. */
final class PalmPulse {
  private static final int VERSION = 1;
  private static final Pattern SIGNATURE =
      Pattern.compile("(?m)^# pulsebench-rig-capture: *(\\d{1,9})");
  private static final List<String> CHANNELS = List.of("palm", "wrist");

  private PalmPulse() {}

  static Reference read(Path file, PalmWristAdapter.Settings settings) {
    String text = TextFile.read(file, Table.MAX_BYTES);
    Matcher signature = SIGNATURE.matcher(text);
    boolean captured = signature.find();
    if (captured && Integer.parseInt(signature.group(1)) > VERSION) {
      throw new InputException(
          file,
          "is a capture of format "
              + signature.group(1)
              + "; this version reads format "
              + VERSION);
    }
    // A capture that was killed ends in the middle of a line.
    String whole = captured ? text.substring(0, text.lastIndexOf('\n') + 1) : text;
    Table table =
        Table.ofNumbers(file, whole, name -> CHANNELS.contains(name) || PulseFile.isKnown(name));
    String channel = settings.channel().name().toLowerCase(Locale.ROOT);
    int column =
        PulseFile.waveformColumn(
            table, Stream.concat(Stream.of(channel), PulseFile.WAVEFORM.stream()).toList());
    double[] times = TableClock.of(table, settings.referenceHz()).seconds();
    Reference reference = PulseFile.read(table, column, times);
    return captured || settings.inverted() ? PulseFile.inverted(reference) : reference;
  }
}
