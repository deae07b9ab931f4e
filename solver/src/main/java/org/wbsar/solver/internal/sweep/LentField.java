package org.wbsar.solver.internal.sweep;

import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.wbsar.solver.LocalField;

/** The field of a solve. It is on the device until someone asks for it, and then on the heap. */
final class LentField implements Supplier<LocalField>, AutoCloseable {
  private final CompletableFuture<Boolean> deviceFree = new CompletableFuture<>();
  private final CompletableFuture<Boolean> closed = new CompletableFuture<>();
  private @Nullable Supplier<LocalField> device;
  private @Nullable LocalField field;

  LentField(Supplier<LocalField> device) {
    this.device = device;
  }

  /** Moves the field to the heap, if it is still on the device. */
  synchronized void read() {
    Supplier<LocalField> source = device;
    if (source != null) {
      try {
        field = source.get();
      } finally {
        device = null;
        deviceFree.complete(true);
      }
    }
  }

  @Override
  public synchronized LocalField get() {
    read();
    if (field == null) {
      throw new IllegalStateException(
          "A row's field can be had only during solved(), and only if wantsField() said so.");
    }
    return field;
  }

  /** Waits until the device may start its next solve. */
  void awaitDeviceFree() {
    deviceFree.join();
  }

  /** Waits until the field takes no memory. */
  void awaitClosed() {
    closed.join();
  }

  @Override
  public synchronized void close() {
    device = null;
    field = null;
    deviceFree.complete(true);
    closed.complete(true);
  }
}
