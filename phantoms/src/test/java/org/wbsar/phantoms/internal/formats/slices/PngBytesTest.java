package org.wbsar.phantoms.internal.formats.slices;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.zip.CRC32;
import java.util.zip.DeflaterInputStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wbsar.phantoms.internal.formats.DiskEntry;

class PngBytesTest {
  private static final int WIDTH = 37;
  private static final int HEIGHT = 150;

  private static byte[] chunk(String type, byte[] data) {
    ByteBuffer chunk = ByteBuffer.allocate(12 + data.length);
    chunk.putInt(data.length).put(type.getBytes(ISO_8859_1)).put(data);
    var checksum = new CRC32();
    checksum.update(chunk.array(), 4, 4 + data.length);
    return chunk.putInt((int) checksum.getValue()).array();
  }

  @Test
  void everyFilterGivesThePixelsThatImageIoGives(@TempDir Path folder) throws IOException {
    var random = new Random(3);
    byte[] stored = new byte[(WIDTH + 1) * HEIGHT];
    for (int i = 0; i < stored.length; i++) {
      int difference = random.nextBoolean() ? random.nextInt(3) : random.nextInt(256);
      stored[i] = (byte) (i % (WIDTH + 1) == 0 ? random.nextInt(5) : difference);
    }
    byte[] packed = new DeflaterInputStream(new ByteArrayInputStream(stored)).readAllBytes();
    var png = new ByteArrayOutputStream();
    png.write("\211PNG\r\n\032\n".getBytes(ISO_8859_1));
    png.write(
        chunk("IHDR", ByteBuffer.allocate(13).putInt(WIDTH).putInt(HEIGHT).put((byte) 8).array()));
    png.write(chunk("IDAT", Arrays.copyOf(packed, 100)));
    png.write(chunk("IDAT", Arrays.copyOfRange(packed, 100, packed.length)));
    png.write(chunk("IEND", new byte[0]));
    var slice = new DiskEntry(Files.write(folder.resolve("0.png"), png.toByteArray()));

    PngHeader header = PngHeader.read(slice);
    assertThat(header.plainBytes()).isTrue();
    assertThat(PngBytes.read(slice, header))
        .isEqualTo(
            ImageIO.read(slice.path().toFile())
                .getRaster()
                .getDataElements(0, 0, WIDTH, HEIGHT, null));
  }
}
