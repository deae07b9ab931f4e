package org.wbsar.kernels.internal.scheme;

import java.util.ArrayList;
import java.util.List;

/**
 * The net power that flows into a closed box around the body, inside the source box. Pairing each
 * tangential E on the box with the H half a cell outside it makes Poynting's theorem exact on the
 * grid, so in the steady state this equals the absorbed power.
 */
public final class FluxBox {
  private static final int INSET = Grid.BOX + 1;

  private final Grid grid;

  /** Pairs of E and H. */
  private final List<Patch> patches = new ArrayList<>();

  private final List<Integer> signs = new ArrayList<>();

  public FluxBox(Grid grid) {
    this.grid = grid;
    for (int axis = 0; axis < 3; axis++) {
      int low = low(axis);
      int high = grid.size(axis) - INSET;
      // The flux along the axis is E(axis + 1) H(axis + 2) − E(axis + 2) H(axis + 1).
      for (int turn = 1; turn <= 2; turn++) {
        Component e = Component.electric(axis + turn);
        Component h = Component.magnetic(axis + 3 - turn);
        int sign = turn == 1 ? 1 : -1;
        patches.addAll(
            List.of(
                face(e, axis, low),
                face(h, axis, low - 1),
                face(e, axis, high),
                face(h, axis, high)));
        signs.addAll(List.of(sign, -sign));
      }
    }
  }

  /** What to read of the fields. */
  public List<Patch> patches() {
    return List.copyOf(patches);
  }

  /** The mean inflow for an incident amplitude of 1 V/m, from readings a quarter period apart. */
  public double inflowW(float[] earlier, float[] later) {
    double inPhase = 0;
    double quadrature = 0;
    int start = 0;
    for (int pair = 0; pair < signs.size(); pair++) {
      int size = patches.get(2 * pair).size();
      double sign = signs.get(pair);
      for (int e = start; e < start + size; e++) {
        int h = e + size;
        inPhase += sign * earlier[e] * earlier[h] + sign * later[e] * later[h];
        quadrature += sign * earlier[e] * later[h] - sign * later[e] * earlier[h];
      }
      start += 2 * size;
    }
    // H is read half a step before E.
    double lag = grid.radiansPerStep() / 2;
    double products = inPhase * Math.cos(lag) + quadrature * Math.sin(lag);
    return products / 2 * grid.cellM() * grid.cellM() / Grid.IMPEDANCE_OHM;
  }

  private Patch face(Component component, int axis, int position) {
    int across = axis == 0 ? 1 : 0;
    int down = axis == 2 ? 1 : 2;
    int first =
        position * grid.stride(axis)
            + low(across) * grid.stride(across)
            + low(down) * grid.stride(down);
    return new Patch(
        component,
        first,
        count(component, across),
        grid.stride(across),
        count(component, down),
        grid.stride(down));
  }

  /** A ground is the box's floor, and nothing flows through it. */
  private int low(int axis) {
    return axis == 2 && grid.isGrounded() ? Grid.GROUND : INSET;
  }

  private int count(Component component, int along) {
    return grid.size(along) - INSET - low(along) + (component.isStaggered(along) ? 0 : 1);
  }
}
