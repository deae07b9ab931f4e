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
  private static final int LIMB = 0xff0072b2;

  @Test
  void anUprightBodyHasItsBrainInTheTopHalfAndMostOfItsLimbsBelow(@TempDir Path folder)
      throws IOException {
    Path file = folder.resolve("child.png");
    wbsar("phantom", "info", "builtin:child", "--resolution=10mm", "--preview", file, "--json")
        .json();
    BufferedImage image = ImageIO.read(file.toFile());
    assertThat(pixels(image, BRAIN, 0))
        .isGreaterThan(2000)
        .isGreaterThan(4 * pixels(image, BRAIN, image.getHeight() / 2));
    assertThat(pixels(image, LIMB, image.getHeight() / 2))
        .isGreaterThan(10_000)
        .isGreaterThan(pixels(image, LIMB, 0));
  }

  private static long pixels(BufferedImage image, int colour, int top) {
    int width = image.getWidth();
    return Arrays.stream(image.getRGB(0, top, width, image.getHeight() / 2, null, 0, width))
        .filter(rgb -> rgb == colour)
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
