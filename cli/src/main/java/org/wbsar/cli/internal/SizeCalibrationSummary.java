package org.wbsar.cli.internal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.wbsar.calibration.Normality;
import org.wbsar.calibration.SizeCalibration;
import org.wbsar.calibration.internal.LeftOutErrors;
import org.wbsar.inputs.Text;
import org.wbsar.surrogate.internal.SizeFormula;
import org.wbsar.surrogate.internal.SizeModelJson;

/** A fit of the size model, for scripts and for people. */
final class SizeCalibrationSummary {
  private final SizeModelJson fit;
  private final LeftOutErrors all;
  private final @Nullable Normality law;

  SizeCalibrationSummary(SizeCalibration calibration) {
    fit = SizeModelJson.parse("The fit", calibration.model().toJson());
    all = LeftOutErrors.of(fit, solve -> true);
    law = calibration.normality().orElse(null);
  }

  ObjectNode json() {
    double coefficient = Math.exp(fit.constants().getOrDefault(SizeFormula.ALONE, 0.0));
    ObjectNode json = fit.summary();
    json.put("coefficient", coefficient)
        .put(
            "standard_deviation",
            coefficient * LeftOutErrors.logDeviation(fit.solves(), fit.deviationExponent()))
        .put("samples", all.solves())
        .put("ks_statistic", law == null ? null : law.ksStatistic())
        .put("ks_p_value", law == null ? null : law.ksPValue())
        .put("lilliefors_p_value", law == null ? null : law.lillieforsPValue())
        .put("normal", law == null ? null : law.normal());
    ObjectNode leftOut = put(json.putObject("left_out"), all);
    ObjectNode sectors = leftOut.putObject("by_exposure");
    LeftOutErrors.bySector(fit).forEach((name, errors) -> put(sectors.putObject(name), errors));
    ObjectNode anatomies = leftOut.putObject("by_anatomy");
    LeftOutErrors.byAnatomy(fit).forEach((name, errors) -> put(anatomies.putObject(name), errors));
    return json;
  }

  String text() {
    Map<String, LeftOutErrors> groups = new LinkedHashMap<>(Map.of("all", all));
    LeftOutErrors.bySector(fit).forEach((name, errors) -> groups.put("  " + name, errors));
    LeftOutErrors.byAnatomy(fit).forEach((name, errors) -> groups.put("  of " + name, errors));
    var table = new TextTable<>(List.copyOf(groups.entrySet()));
    table.label("Left out of the fit", Map.Entry::getKey);
    table.column("solves", each -> String.valueOf(each.getValue().solves()));
    table.column("mean error", each -> percent("", each.getValue().errors().meanAbsolute()));
    table.column("bias", each -> percent("+", each.getValue().errors().mean()));
    table.column("lowest", each -> percent("+", each.getValue().errors().min()));
    table.column("highest", each -> percent("+", each.getValue().errors().max()));
    table.column("within the interval", each -> percent("", each.getValue().covered()));
    return String.join(
        "\n",
        "Size model from " + fit.source(),
        "SAR = S · c · A / m, in the variables of docs/size-model.md, with",
        fit.constants().entrySet().stream()
            .map(
                term ->
                    Text.format(
                        "%+.4f%s",
                        term.getValue(),
                        term.getKey().equals(SizeFormula.ALONE) ? "" : " " + term.getKey()))
            .collect(Collectors.joining(" ", "ln c = ", "\n")),
        table.toString(),
        law == null
            ? "There are too few bodies to test the law of the errors."
            : Text.format(
                "The bodies' mean errors in ln SAR %s a normal law: D = %.3f, Lilliefors p = %.3f.",
                law.normal() ? "are consistent with" : "do not follow",
                law.ksStatistic(),
                law.lillieforsPValue()));
  }

  private static String percent(String sign, double share) {
    return Text.format("%" + sign + ".1f %%", 100 * share);
  }

  private static ObjectNode put(ObjectNode json, LeftOutErrors errors) {
    return json.put("solves", errors.solves())
        .put("mean_absolute_error", errors.errors().meanAbsolute())
        .put("mean_error", errors.errors().mean())
        .put("min_error", errors.errors().min())
        .put("max_error", errors.errors().max())
        .put("share_within_interval", errors.covered());
  }
}
