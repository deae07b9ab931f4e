package org.wbsar.kernels.internal.scheme;

/** A field component. E lies on the edges of a cell and H on its faces. */
public enum Component {
  EX(0, true),
  EY(1, true),
  EZ(2, true),
  HX(0, false),
  HY(1, false),
  HZ(2, false);

  private final int axis;
  private final boolean electric;

  Component(int axis, boolean electric) {
    this.axis = axis;
    this.electric = electric;
  }

  /** E along an axis, counted round from x. */
  public static Component electric(int axis) {
    return values()[axis % 3];
  }

  static Component magnetic(int axis) {
    return values()[3 + axis % 3];
  }

  public int axis() {
    return axis;
  }

  boolean isElectric() {
    return electric;
  }

  /** Its place among the six. */
  public int index() {
    return electric ? axis : 3 + axis;
  }

  /** Whether it lies half a cell beyond its cell's node along an axis. */
  public boolean isStaggered(int along) {
    return (along == axis) == electric;
  }
}
