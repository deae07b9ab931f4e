package org.wbsar.kernels.internal;

import java.util.function.Function;
import org.jocl.CLException;
import org.wbsar.kernels.Device;
import org.wbsar.kernels.internal.opencl.OpenClDevice;
import org.wbsar.kernels.internal.opencl.OpenClEngine;
import org.wbsar.kernels.internal.opencl.OpenClQueue;
import org.wbsar.kernels.internal.scheme.Engine;
import org.wbsar.kernels.internal.scheme.JavaEngine;
import org.wbsar.kernels.internal.scheme.Scene;
import org.wbsar.kernels.internal.tuning.DeviceSpeed;
import org.wbsar.kernels.internal.tuning.Tuner;

/** The one place that chooses an engine for a device. */
public final class Engines {
  private Engines() {}

  /** Refuses a scene that does not fit before anything is tuned or stepped. */
  public static Engine open(Device device, Scene scene) {
    if (!device.isOpenCl()) {
      Footprint.of(scene, Float.BYTES).requireHeap();
      return new JavaEngine(scene);
    }
    try {
      OpenClDevice openCl = openCl(device);
      Footprint.of(scene, Short.BYTES).requireDevice(openCl);
      return OpenClEngine.open(openCl, Tuner.shapeFor(openCl, scene.grid()), scene);
    } catch (CLException noLongerAnswers) {
      throw OpenClQueue.failure(device.name(), noLongerAnswers, false);
    }
  }

  /** Steps for about this many seconds. */
  public static DeviceSpeed speedOf(Device device, double seconds) {
    try {
      return device.isOpenCl() ? DeviceSpeed.of(openCl(device), seconds) : DeviceSpeed.ofJava();
    } catch (CLException noLongerAnswers) {
      throw OpenClQueue.failure(device.name(), noLongerAnswers, false);
    }
  }

  public static Function<Scene, Engine> on(Device device) {
    return scene -> open(device, scene);
  }

  public static OpenClDevice openCl(Device device) {
    return OpenClDevice.all().get(device.number().orElseThrow());
  }
}
