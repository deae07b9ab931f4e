package org.wbsar.cli.internal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.wbsar.inputs.Text;
import org.wbsar.phantoms.BodyMeasures;
import org.wbsar.phantoms.Phantom;
import org.wbsar.phantoms.Phantoms;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "reshape",
    description =
        "Make a body taller, shorter, leaner, fatter or younger, and write it as HDF5. Without"
            + " --age, a height that is left out stays, and so does the body mass index.")
@Example({
  "wbsar phantom reshape AM.zip large.h5 --height 1.85m --mass 120kg --preview large.png",
  "wbsar phantom reshape AF.zip child.h5 --age 6 --height 1.16m --mass 19kg"
})
final class PhantomReshapeCommand implements Callable<Integer> {
  @Mixin private PhantomOptions options;
  @Mixin private PreviewOption preview;
  @Mixin private Terminal terminal;

  @Parameters(index = "1", paramLabel = "OUT.h5", description = "The file to write.")
  private Path out = Path.of("");

  @Override
  public Integer call() throws IOException {
    PhantomConvertCommand.checkTarget("reshape", out, options);
    preview.check(options.source());
    Phantom body = Phantoms.reshape(options.source(), options.onFixedGrid(), terminal::warn);
    PhantomConvertCommand.save(body, out, options, terminal);
    preview.write(body, terminal);
    BodyMeasures measures = BodyMeasures.of(body);
    double skinM = body.skinThicknessM();
    ObjectNode json = Terminal.object().put("name", body.name());
    json.putArray("size").add(body.sizeX()).add(body.sizeY()).add(body.sizeZ());
    json.put("resolution_m", body.voxelSizeM())
        .put("mass_kg", body.massKg())
        .put("height_m", measures.heightM())
        .put("shoulder_width_m", measures.shoulderWidthM())
        .put("waist_depth_m", measures.waistDepthM())
        .put("waist_size_m", measures.waistSizeM())
        .put("skin_thickness_m", skinM)
        .put("fingerprint", body.fingerprint())
        .put("out", out.toString());
    terminal.result(
        json,
        Text.format(
            "Wrote %s: %s, %.3f m and %.4g kg, with a waist of %.2f m and %.2f mm of skin.",
            out,
            PhantomInfoCommand.grid(body),
            measures.heightM(),
            body.massKg(),
            measures.waistSizeM(),
            1e3 * skinM));
    return 0;
  }
}
