package org.wbsar.phantoms.internal.tissues;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.wbsar.inputs.Quantity;
import org.wbsar.inputs.Text;
import org.wbsar.phantoms.Dielectric;
import org.wbsar.phantoms.Material;
import org.wbsar.phantoms.Phantom;
import org.wbsar.phantoms.Tissue;
import org.wbsar.phantoms.TissueLibrary;

/** Tells when a body's fixed ε and σ are used at a frequency that they are not for. */
public final class FixedValues {
  private static final double SAME_FREQUENCY = 0.01;

  /** Published values for one tissue differ by less than this, in the median over a body. */
  private static final double OTHER_FREQUENCY_FACTOR = 1.25;

  /** Where the frequency is known to be right, only a wrong unit or column is worth a warning. */
  private static final double OTHER_UNIT_FACTOR = 4;

  /** A label's fixed values, beside the library's tissue of its name. */
  private record Named(Material material, Tissue library) {
    /** How many times larger or smaller than the library's the worse of ε and σ is. */
    double factor(double frequencyHz) {
      return Math.max(
          factor(frequencyHz, Dielectric::relativePermittivity),
          factor(frequencyHz, Dielectric::conductivitySPerM));
    }

    private double factor(double frequencyHz, ToDoubleFunction<Dielectric> value) {
      double ratio =
          value.applyAsDouble(material.tissue().at(frequencyHz))
              / value.applyAsDouble(library.at(frequencyHz));
      return Math.max(ratio, 1 / ratio);
    }
  }

  private FixedValues() {}

  /** Warns if fixed values state another frequency, or are unlike their tissues at this one. */
  public static void check(Phantom body, double frequencyHz, Consumer<String> warnings) {
    Map<Double, List<Material>> byOtherFrequency = new TreeMap<>();
    List<Material> agreeing = new ArrayList<>();
    List<Material> unstated = new ArrayList<>();
    double[] massesKg = body.unmixedMassesKg();
    for (int i = 0; i < body.materials().size(); i++) {
      Material material = body.materials().get(i);
      if (!material.tissue().isFixed() || massesKg[i] == 0) {
        continue;
      }
      OptionalDouble statedHz = FixedTissue.statedFrequencyHz(material.tissue());
      if (statedHz.isEmpty()) {
        unstated.add(material);
      } else if (Math.abs(statedHz.getAsDouble() / frequencyHz - 1) <= SAME_FREQUENCY) {
        agreeing.add(material);
      } else {
        byOtherFrequency
            .computeIfAbsent(statedHz.getAsDouble(), key -> new ArrayList<>())
            .add(material);
      }
    }
    byOtherFrequency.forEach(
        (statedHz, materials) ->
            warnings.accept(
                Text.format(
                    "The fixed ε and σ of %s are for %s, but are used at %s. Use --frequency %s, or"
                        + " give values or library tissues for %3$s with --tissues.",
                    labels(materials),
                    Quantity.formatFrequency(statedHz),
                    Quantity.formatFrequency(frequencyHz),
                    Quantity.formatFrequency(statedHz).replace(" ", ""))));
    if (frequencyHz >= 10 && frequencyHz <= 100e9) {
      unlikeTheLibrary(unstated, frequencyHz, OTHER_FREQUENCY_FACTOR)
          .map(text -> text + " If they are meant so, state their frequency in the table's title.")
          .ifPresent(warnings);
      unlikeTheLibrary(agreeing, frequencyHz, OTHER_UNIT_FACTOR).ifPresent(warnings);
    }
  }

  private static Optional<String> unlikeTheLibrary(
      List<Material> materials, double frequencyHz, double allowedFactor) {
    List<Named> named = new ArrayList<>();
    for (Material material : materials) {
      // A name such as "Fat" fits tissues whose values differ twofold.
      TissueNames.match(material.name())
          .filter(match -> !match.isAir() && match.choice().isEmpty())
          .ifPresent(match -> named.add(new Named(material, TissueLibrary.get(match.tissue()))));
    }
    if (named.isEmpty() || median(named, frequencyHz).factor(frequencyHz) <= allowedFactor) {
      return Optional.empty();
    }
    Named example = median(named, frequencyHz);
    Dielectric given = example.material().tissue().at(frequencyHz);
    Dielectric usual = example.library().at(frequencyHz);
    return Optional.of(
        Text.format(
            "The fixed ε and σ are unlike the tissues that they name at %s: %s has εr %.3g and %.3g"
                + " S/m, where the library has %.3g and %.3g S/m. %s",
            Quantity.formatFrequency(frequencyHz),
            example.material().name(),
            given.relativePermittivity(),
            given.conductivitySPerM(),
            usual.relativePermittivity(),
            usual.conductivitySPerM(),
            likelyCause(named)));
  }

  private static Named median(List<Named> named, double frequencyHz) {
    return named.stream()
        .sorted(Comparator.comparingDouble(each -> each.factor(frequencyHz)))
        .toList()
        .get((named.size() - 1) / 2);
  }

  /** Looks for the frequency, to two digits from 1 MHz to 99 GHz, at which the values do fit. */
  private static String likelyCause(List<Named> named) {
    List<Named> some = named.subList(0, Math.min(named.size(), 9));
    ToDoubleFunction<Double> misfit = hz -> median(some, hz).factor(hz);
    return IntStream.range(0, 5 * 90)
        .mapToObj(i -> (10 + i % 90) * Math.pow(10, 5 + Math.floorDiv(i, 90)))
        .min(Comparator.comparingDouble(misfit))
        .filter(hz -> misfit.applyAsDouble(hz) < 1.1)
        .map(hz -> "They fit about " + Quantity.formatFrequency(hz) + ".")
        .orElse("Check their frequency, their columns, and that σ is in S/m.");
  }

  private static String labels(List<Material> materials) {
    Material first = materials.get(0);
    return Text.format(
        "label %d (%s)%s",
        first.label(),
        first.name(),
        materials.size() > 1 ? " and " + (materials.size() - 1) + " more" : "");
  }
}
