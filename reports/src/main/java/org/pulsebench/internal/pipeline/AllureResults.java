package org.pulsebench.internal.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.pulsebench.internal.checks.Check;
import org.pulsebench.internal.files.AtomicFile;
import org.pulsebench.internal.files.IoFailure;
import org.pulsebench.internal.store.Json;

/** Writes checks as an Allure results folder, a test case for each. */
public final class AllureResults {
  /** Marks our files, so that those of other tools in the same folder are left alone. */
  private static final String PREFIX = "pulsebench-";

  private static final Map<String, String> EXTENSIONS =
      Map.of("image/svg+xml", ".svg", "text/csv", ".csv", "application/json", ".json");

  private AllureResults() {}

  record TestCase(
      String uuid,
      @JsonProperty("historyId") String historyId,
      @JsonProperty("fullName") String fullName,
      String name,
      Check.Status status,
      @JsonProperty("statusDetails") Message statusDetails,
      String stage,
      List<CaseLabel> labels,
      List<Attached> attachments) {}

  record Message(String message) {}

  record CaseLabel(String name, String value) {}

  record Attached(String name, String source, String type) {}

  /** Replaces the cases that an earlier call left in the folder. */
  public static void write(Path folder, List<Check> checks) {
    removeEarlierCases(folder);
    Map<String, Integer> seen = new HashMap<>();
    for (Check check : checks) {
      // Allure follows a case across builds by this id, and takes two with one id for retries.
      String fullName = check.suite() + ": " + check.name();
      String id =
          UUID.nameUUIDFromBytes((seen.merge(fullName, 1, Integer::sum) + fullName).getBytes(UTF_8))
              .toString();
      TestCase testCase =
          new TestCase(
              id,
              id,
              fullName,
              check.name(),
              check.status(),
              new Message(check.detail()),
              "finished",
              List.of(
                  new CaseLabel("suite", check.suite()), new CaseLabel("framework", "PulseBench")),
              attach(folder, id, check.attachments()));
      AtomicFile.write(folder.resolve(PREFIX + id + "-result.json"), Json.pretty(testCase));
    }
  }

  private static List<Attached> attach(Path folder, String id, List<Check.Attachment> attachments) {
    List<Attached> attached = new ArrayList<>();
    for (Check.Attachment attachment : attachments) {
      String file =
          PREFIX
              + id
              + "-"
              + attached.size()
              + "-attachment"
              + EXTENSIONS.getOrDefault(attachment.mediaType(), ".txt");
      AtomicFile.write(folder.resolve(file), attachment.content());
      attached.add(new Attached(attachment.name(), file, attachment.mediaType()));
    }
    return attached;
  }

  private static void removeEarlierCases(Path folder) {
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      try (DirectoryStream<Path> files =
          Files.newDirectoryStream(folder, PREFIX + "*-{result.json,attachment.*}")) {
        for (Path file : files) {
          Files.delete(file);
        }
      }
    } catch (IOException e) {
      throw IoFailure.of("write", folder, e);
    }
  }
}
