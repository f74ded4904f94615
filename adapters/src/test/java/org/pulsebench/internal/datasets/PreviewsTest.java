package org.pulsebench.internal.datasets;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pulsebench.internal.regions.RegionSettings;
import org.pulsebench.internal.video.Pictures;

class PreviewsTest {
  @TempDir Path folder;

  @Test
  void aFewFramesShowTheRegionAndItsGrid() throws IOException {
    List<Path> files = write(RegionSettings.rectangle(10, 10, 50, 50), "clip");
    assertThat(files)
        .extracting(file -> file.getFileName().toString())
        .containsExactly(
            "clip-000000.png", "clip-000008.png", "clip-000016.png", "clip-000024.png");
    var image = ImageIO.read(files.get(1).toFile());
    assertThat(image.getRGB(10, 35) & 0xffffff).isEqualTo(0xffff00);
    assertThat(image.getRGB(20, 35) & 0xffffff).isEqualTo(0x00c8ff);
    assertThat(image.getRGB(25, 35) & 0xffffff).isEqualTo(0x080808);
  }

  @Test
  void framesWithoutSkinAreShownTooAndNoNameLeavesTheFolder() {
    assertThat(write(RegionSettings.PALM, "../a/b"))
        .hasSize(4)
        .allSatisfy(
            file -> {
              assertThat(file).hasParent(folder.resolve("out")).isRegularFile();
              assertThat(file.toString()).endsWith("-untracked.png");
            });
  }

  private List<Path> write(RegionSettings region, String name) {
    Path video =
        Pictures.film(folder.resolve("v.avi"), 30, 30, i -> Pictures.paint(80, 72, (x, y, c) -> i));
    return Previews.write(TraceSource.of(video, 0, region), name, folder.resolve("out"));
  }
}
