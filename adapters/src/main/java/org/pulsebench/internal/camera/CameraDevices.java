package org.pulsebench.internal.camera;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.bytedeco.ffmpeg.global.avformat.av_find_input_format;
import static org.bytedeco.ffmpeg.global.avformat.avformat_open_input;
import static org.bytedeco.ffmpeg.global.avutil.av_dict_free;
import static org.bytedeco.ffmpeg.global.avutil.av_dict_set;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.bytedeco.ffmpeg.avformat.AVFormatContext;
import org.bytedeco.ffmpeg.avformat.AVInputFormat;
import org.bytedeco.ffmpeg.avutil.AVDictionary;
import org.bytedeco.ffmpeg.global.avdevice;
import org.bytedeco.javacpp.BytePointer;
import org.pulsebench.api.InputException;
import org.pulsebench.api.SetupException;
import org.pulsebench.internal.text.NaturalOrder;
import org.pulsebench.internal.video.Ffmpeg;

/** Opens what a camera's name stands for, and says what to do when that fails. */
final class CameraDevices {
  private static final String V4L2 = "v4l2";
  private static final String LAVFI = "lavfi";
  private static final String STREAM = "nut";
  private static final List<String> DRIVERS = List.of(V4L2, LAVFI, "avfoundation", "dshow");
  private static final String STREAM_WAIT_MICROSECONDS = "10000000";

  /** FFmpeg's input format, and the name that it takes. */
  record Address(String driver, String name) {}

  private CameraDevices() {}

  static AVFormatContext open(CameraRequest request) {
    Address address = address(request.device(), System.getProperty("os.name"));
    if (address.driver.equals(V4L2)) {
      requireDeviceFile(Path.of(address.name));
    }
    Ffmpeg.load();
    if (!address.driver.equals(STREAM)) {
      loadDrivers();
    }
    AVInputFormat driver = av_find_input_format(address.driver);
    if (driver == null) {
      throw new SetupException("this system has no " + address.driver + " cameras");
    }
    AVFormatContext input = new AVFormatContext(null);
    AVDictionary options = new AVDictionary(null);
    options(address, request).forEach((key, value) -> av_dict_set(options, key, value, 0));
    try (BytePointer name = new BytePointer(address.name, UTF_8)) {
      int status = avformat_open_input(input, name, driver, options);
      if (status < 0) {
        String reason = Ffmpeg.describe(status);
        throw new SetupException(
            "cannot open the camera %s: %s. %s"
                .formatted(request.device(), reason, advice(address, reason)));
      }
      return input;
    } finally {
      av_dict_free(options);
    }
  }

  static Address address(String device, String system) {
    if (device.startsWith("tcp:")) {
      if (!device.matches("tcp://[^/?#@]+:[0-9]{1,5}/?")) {
        throw new InputException("the camera '" + device + "' is not of the form tcp://HOST:PORT");
      }
      return new Address(STREAM, device);
    }
    String named = DRIVERS.stream().filter(d -> device.startsWith(d + ":")).findAny().orElse(null);
    String name = named == null ? device : device.substring(named.length() + 1);
    String driver =
        named != null
            ? named
            : system.startsWith("Mac") ? "avfoundation" : system.startsWith("Win") ? "dshow" : V4L2;
    if (name.isBlank()) {
      throw new InputException("--camera needs a device, such as /dev/video0");
    }
    return new Address(
        driver,
        switch (driver) {
          case V4L2 -> name.matches("[0-9]+") ? "/dev/video" + name : name;
          case LAVFI -> name.contains("realtime") ? name : name + ",realtime";
          case "dshow" -> name.startsWith("video=") ? name : "video=" + name;
          default -> name;
        });
  }

  /** FFmpeg's device library links system libraries that nothing else here needs. */
  static void loadDrivers(Runnable firstUse) {
    try {
      firstUse.run();
    } catch (LinkageError e) {
      throw new SetupException(
          "FFmpeg's camera drivers cannot be loaded. On Debian or Ubuntu: sudo apt-get install"
              + " libxcb1 libxcb-shm0 libasound2 libpulse0 (libasound2t64 on newer releases). The"
              + " system said: "
              + Objects.requireNonNullElse(e.getCause(), e).getMessage(),
          e);
    }
  }

  private static void requireDeviceFile(Path device) {
    if (!Files.exists(device)) {
      List<String> found =
          Stream.of(Objects.requireNonNullElse(new File("/dev").list(), new String[0]))
              .filter(name -> name.matches("video[0-9]+"))
              .sorted(NaturalOrder.TEXT)
              .map(name -> "/dev/" + name)
              .toList();
      throw new SetupException(
          "there is no camera '%s'. Found: %s. Plug one in, or get one from `pulsebench rig simulate --camera`"
              .formatted(device, found.isEmpty() ? "none" : String.join(", ", found)));
    }
    if (Files.isRegularFile(device) || Files.isDirectory(device)) {
      throw new InputException(device, "is not a camera; give a device, such as /dev/video0");
    }
  }

  private static Map<String, String> options(Address address, CameraRequest request) {
    Map<String, String> options = new TreeMap<>();
    if (request.size() != null) {
      options.put("video_size", request.size());
    }
    if (request.fps() != null) {
      options.put("framerate", String.valueOf(request.fps()));
    }
    if (request.pixelFormat() != null) {
      options.put(
          address.driver.equals(V4L2) ? "input_format" : "pixel_format", request.pixelFormat());
    }
    boolean stream = address.driver.equals(STREAM);
    if (!options.isEmpty() && (stream || address.driver.equals(LAVFI))) {
      throw new InputException(
          "the camera %s chooses its own size, rate and format, so they cannot be set here"
              .formatted(request.device()));
    }
    options.put("protocol_whitelist", stream ? "tcp" : "file");
    if (stream) {
      options.put("timeout", STREAM_WAIT_MICROSECONDS);
    }
    return options;
  }

  private static String advice(Address address, String reason) {
    String cause = reason.toLowerCase(Locale.ROOT);
    return switch (address.driver) {
      case STREAM ->
          "Give the second address that a running `pulsebench rig simulate --camera` prints";
      case LAVFI -> "Give an FFmpeg source, as in lavfi:testsrc2=size=640x480:rate=30";
      case V4L2 ->
          cause.contains("permission")
              ? "Join the group 'video', and log in again"
              : cause.contains("busy")
                  ? "Close the program that is using it"
                  : "`v4l2-ctl --list-formats-ext -d %s` shows whether it is a camera, and its sizes, rates and formats"
                      .formatted(address.name);
      default ->
          "Check its name, that this terminal may use cameras, and that it offers this --camera-size and --camera-fps";
    };
  }

  static void loadDrivers() {
    Ffmpeg.load();
    loadDrivers(() -> avdevice.avdevice_register_all());
  }
}
