package org.pulsebench.internal.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.pulsebench.internal.files.AtomicFile;
import org.pulsebench.internal.rig.sim.ProgramSources;
import org.pulsebench.internal.rig.sim.Toolchain;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

@Command(
    name = "firmware",
    description = "Build our firmware, and write the .hex to flash and the .elf to simulate.",
    footer = {
      "%nExample:",
      "  pulsebench rig firmware --out build",
      "  avrdude -p m328p -c arduino -P /dev/ttyUSB0 -U flash:w:build/pulsebench-rig.hex"
    })
final class RigFirmwareCommand implements Callable<Integer> {
  @CommandLine.Spec CommandSpec spec;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder to write in. Default: the current one.")
  Path out = Path.of("");

  @Override
  public Integer call() {
    Toolchain.Firmware firmware = new Toolchain().firmware(ProgramSources.firmware());
    copy(firmware.hex(), "pulsebench-rig.hex");
    copy(firmware.elf(), "pulsebench-rig.elf");
    return ExitCode.OK;
  }

  private void copy(Path built, String name) {
    AtomicFile.write(out.resolve(name), stream -> Files.copy(built, stream));
    spec.commandLine().getOut().println(out.resolve(name));
  }
}
