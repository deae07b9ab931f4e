package org.wbsar.kernels.internal.opencl;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jocl.cl_program;
import org.wbsar.kernels.internal.scheme.Scene;

/** The kernels of one scene, built once for all the shapes that share their text and options. */
final class Programs {
  private final OpenClQueue queue;
  private final UnaryOperator<String> edit;
  private final String sceneOptions;
  private final Map<List<String>, cl_program> built = new HashMap<>();

  Programs(OpenClQueue queue, Scene scene, UnaryOperator<String> edit) {
    this.queue = queue;
    this.edit = edit;
    // The scene itself is large, and need not outlive the filling of the device.
    sceneOptions = KernelSource.options(scene);
  }

  cl_program of(Shape shape) {
    String text = edit.apply(KernelSource.text(shape));
    String options = sceneOptions + " " + KernelSource.options(shape);
    return built.computeIfAbsent(List.of(text, options), unused -> queue.build(text, options));
  }
}
