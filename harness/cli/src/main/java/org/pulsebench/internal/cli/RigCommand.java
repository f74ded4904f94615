package org.pulsebench.internal.cli;

import java.nio.file.Path;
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

  /** The file that the user named, or else our own firmware. */
  static Path firmware(@Nullable Path chosen) {
    return chosen != null ? chosen : new Toolchain().firmware(ProgramSources.firmware()).elf();
  }

  private static String plain(double value) {
    return String.valueOf(value).replaceFirst("\\.0$", "");
  }
}
