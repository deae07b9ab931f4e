package org.wbsar.solver.internal.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.wbsar.phantoms.Phantom;
import org.wbsar.solver.Resolution;
import org.wbsar.solver.Scheme;

/** A sweep's body: on one grid, or on whichever each frequency needs. */
public final class BodySource {
  /** Cheap to load, and fine enough to tell the body's height and tissues. */
  private static final double FIRST_CELL_M = 0.008;

  private final BiFunction<Double, Consumer<String>, Phantom> loader;
  private final boolean auto;
  private final BodyOutline first;
  private final Map<Long, BodyOutline> outlines = new ConcurrentHashMap<>();

  /** Only the latest grid's voxels are kept. */
  private Loaded latest;

  record Loaded(Phantom phantom, BodyOutline outline) {}

  private BodySource(
      BiFunction<Double, Consumer<String>, Phantom> loader, boolean auto, double cellM) {
    this.loader = loader;
    this.auto = auto;
    latest = load(loader, cellM);
    first = latest.outline;
    outlines.put(nanometres(cellM), first);
  }

  public static BodySource fixed(Phantom phantom, List<String> warnings) {
    return new BodySource(
        (cellM, said) -> {
          warnings.forEach(said);
          return phantom;
        },
        false,
        phantom.voxelSizeM());
  }

  /** The loader takes a cell size in metres, and where to tell its warnings. */
  public static BodySource auto(BiFunction<Double, Consumer<String>, Phantom> loader) {
    return new BodySource(loader, true, FIRST_CELL_M);
  }

  private static Loaded load(BiFunction<Double, Consumer<String>, Phantom> loader, double cellM) {
    List<String> warnings = new ArrayList<>();
    Phantom phantom = loader.apply(cellM, warnings::add);
    return new Loaded(phantom, BodyOutline.of(phantom, warnings));
  }

  /** Cell sizes are compared in these, so that the last bits do not count. */
  static long nanometres(double cellM) {
    return Math.round(cellM * 1e9);
  }

  boolean isAuto() {
    return auto;
  }

  /** The body on its only grid, or on a coarse one. */
  BodyOutline first() {
    return first;
  }

  public double cellM(double frequencyHz, Scheme scheme) {
    return auto
        ? Resolution.auto(frequencyHz, scheme, first.body().measures().heightM())
        : first.body().grid().voxelSizeM();
  }

  public Phantom phantomAt(double frequencyHz, Scheme scheme) {
    return on(cellM(frequencyHz, scheme)).phantom;
  }

  synchronized Phantom anyPhantom() {
    return latest.phantom;
  }

  synchronized Loaded on(double cellM) {
    if (auto && nanometres(cellM) != nanometres(latest.phantom.voxelSizeM())) {
      latest = load(loader, cellM);
      outlines.put(nanometres(cellM), latest.outline);
    }
    return latest;
  }

  boolean hasLoaded(double cellM) {
    return outlines.containsKey(nanometres(cellM));
  }

  /** Loads the body only if it has never been on that grid. */
  BodyOutline outline(double cellM) {
    BodyOutline known = outlines.get(nanometres(cellM));
    return known == null ? on(cellM).outline : known;
  }
}
