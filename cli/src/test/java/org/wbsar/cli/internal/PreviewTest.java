package org.wbsar.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wbsar.cli.internal.Invocation.wbsar;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PreviewTest {
  private static final int BRAIN = 0xffb59ad6;

  @Test
  void anUprightBodyHasItsBrainInTheTopHalf(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("child.png");
    wbsar("phantom", "info", "builtin:child", "--resolution=10mm", "--preview", file, "--json")
        .json();
    BufferedImage image = ImageIO.read(file.toFile());
    assertThat(brainPixels(image, 0))
        .isGreaterThan(2000)
        .isGreaterThan(4 * brainPixels(image, image.getHeight() / 2));
  }

  private static long brainPixels(BufferedImage image, int top) {
    int width = image.getWidth();
    return Arrays.stream(image.getRGB(0, top, width, image.getHeight() / 2, null, 0, width))
        .filter(rgb -> rgb == BRAIN)
        .count();
  }

  @Test
  void aWrongTargetIsRefusedBeforeTheBodyIsRead(@TempDir Path folder) {
    Invocation jpeg = wbsar("phantom", "info", "absent.nii", "--preview", folder.resolve("a.jpg"));
    assertThat(jpeg.status()).isEqualTo(2);
    assertThat(jpeg.err()).contains("must end in .png");
    Invocation lost =
        wbsar("phantom", "info", "absent.nii", "--preview", folder.resolve("x/a.png"));
    assertThat(lost.status()).isEqualTo(2);
    assertThat(lost.err()).contains("There is no folder");
  }
}
