package org.wbsar.solver.internal.validation;

import java.util.List;
import java.util.stream.IntStream;
import org.wbsar.kernels.internal.scheme.Medium;
import org.wbsar.phantoms.Dielectric;
import org.wbsar.phantoms.Material;
import org.wbsar.phantoms.Phantom;
import org.wbsar.phantoms.Tissue;
import org.wbsar.phantoms.TissueLibrary;

/** Concentric layers, from the inside out. */
record LayeredSphere(List<Layer> layers) {
  record Layer(double radiusM, Medium.Matter matter) {}

  static LayeredSphere muscle(double frequencyHz) {
    return new LayeredSphere(List.of(layer(0.06, "muscle", frequencyHz)));
  }

  /** Muscle under 8 mm of fat and 2 mm of skin. */
  static LayeredSphere underSkin(double frequencyHz) {
    return new LayeredSphere(
        List.of(
            layer(0.05, "muscle", frequencyHz),
            layer(0.058, "fat_not_infiltrated", frequencyHz),
            layer(0.06, "skin_dry", frequencyHz)));
  }

  private static Layer layer(double radiusM, String tissue, double frequencyHz) {
    Dielectric values = TissueLibrary.get(tissue).at(frequencyHz);
    return new Layer(
        radiusM, new Medium.Matter(values.relativePermittivity(), values.conductivitySPerM()));
  }

  double radiusM() {
    return layers.get(layers.size() - 1).radiusM;
  }

  /** Centred on a node, each voxel taking the layer at its centre. */
  Phantom voxels(double voxelM) {
    List<Material> materials =
        IntStream.range(0, layers.size())
            .mapToObj(
                index -> {
                  Medium.Matter matter = layers.get(index).matter;
                  Tissue tissue =
                      Tissue.fixed(
                          new Dielectric(
                              matter.relativePermittivity(), matter.conductivitySPerM()));
                  return new Material(index + 1, "layer " + (index + 1), tissue, 1000);
                })
            .toList();
    int half = (int) Math.ceil(radiusM() / voxelM);
    return Phantom.of(
        "sphere",
        voxelM,
        materials,
        2 * half,
        2 * half,
        2 * half,
        (x, y, z) ->
            layerAt(
                voxelM
                    * Math.sqrt(
                        Math.pow(x + 0.5 - half, 2)
                            + Math.pow(y + 0.5 - half, 2)
                            + Math.pow(z + 0.5 - half, 2))));
  }

  private int layerAt(double distanceM) {
    for (int index = 0; index < layers.size(); index++) {
      if (distanceM <= layers.get(index).radiusM) {
        return index;
      }
    }
    return Phantom.AIR;
  }
}
