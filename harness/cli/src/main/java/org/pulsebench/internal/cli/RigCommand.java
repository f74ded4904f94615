package org.pulsebench.internal.cli;

import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pulsebench.api.InputException;
import org.pulsebench.internal.rig.sim.ProgramSources;
import org.pulsebench.internal.rig.sim.Toolchain;
import picocli.CommandLine.Command;

/** The commands for the serial rig. */
@Command(
    name = "rig",
    description = "Record from the two-sensor PPG rig, or test its firmware with no hardware.",
    subcommands = {
      RigTestCommand.class,
      RigSimulateCommand.class,
      RigCaptureCommand.class,
      RigCompareCommand.class,
      RigFirmwareCommand.class
    },
    footer = "%nExample:%n  pulsebench rig test")
final class RigCommand {
  /** Refuses NaN too. */
  static void requireWithin(String option, double value, double low, double high) {
    if (!(value >= low && value <= high)) {
      throw new InputException(
          option + " must be from " + plain(low) + " to " + plain(high) + ", not " + plain(value));
    }
  }

  record PictureSize(int width, int height) {}

  static PictureSize pictureSize(String text, int least, int most) {
    Matcher size = Pattern.compile("([0-9]{1,5})x([0-9]{1,5})").matcher(text);
    if (!size.matches()) {
      throw new InputException("--camera-size must look like 640x480, not '" + text + "'");
    }
    PictureSize picture =
        new PictureSize(Integer.parseInt(size.group(1)), Integer.parseInt(size.group(2)));
    requireWithin("each side of --camera-size", picture.width, least, most);
    requireWithin("each side of --camera-size", picture.height, least, most);
    return picture;
  }

  /** The file that the user named, or else our own firmware. */
  static Path firmware(@Nullable Path chosen) {
    return chosen != null ? chosen : new Toolchain().firmware(ProgramSources.firmware()).elf();
  }

  private static String plain(double value) {
    return String.valueOf(value).replaceFirst("\\.0$", "");
  }
}
