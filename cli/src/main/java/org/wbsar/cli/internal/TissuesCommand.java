package org.wbsar.cli.internal;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import org.wbsar.inputs.Quantity;
import org.wbsar.inputs.Text;
import org.wbsar.phantoms.Dielectric;
import org.wbsar.phantoms.TissueLibrary;
import org.wbsar.phantoms.internal.tissues.Conventions;
import org.wbsar.phantoms.internal.tissues.Match;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "tissues",
    description = "Show the library's tissues, or the one that a name stands for.")
@Example({"wbsar tissues --frequency 900MHz", "wbsar tissues left_hepatic_vein"})
final class TissuesCommand implements Runnable {
  @Parameters(
      paramLabel = "NAME",
      arity = "0..1",
      description = "A tissue, or a label's name such as 'Kidney, left'. Without it: all tissues.")
  private String name = "";

  @Option(
      names = "--frequency",
      paramLabel = "F",
      description = "From 10Hz to 100GHz. Default: ${DEFAULT-VALUE}.")
  private String frequency = "2100MHz";

  @Mixin private Terminal terminal;

  @Override
  public void run() {
    double frequencyHz = Quantity.frequencyHz(frequency);
    ObjectNode json = Terminal.object().put("frequency_hz", frequencyHz);
    ArrayNode rows = json.putArray("tissues");
    var text = new StringBuilder("At " + Quantity.formatFrequency(frequencyHz) + ":\n\n");
    text.append(
        Text.format("%-28s %10s %12s %15s\n", "Tissue", "eps_r", "sigma, S/m", "Density, kg/m3"));
    Optional<Match> match = Conventions.alone(name);
    if (name.isEmpty()) {
      TissueLibrary.names().forEach(tissue -> text.append(row(tissue, frequencyHz, rows)));
    } else if (match.filter(Match::isAir).isPresent()) {
      match.get().choice().ifPresent(choice -> terminal.warn(choice.describe(List.of(name))));
      text.append(row(Match.AIR, new Dielectric(1, 0), 0, Match.AIR, rows));
    } else {
      text.append(row(TissueLibrary.match(name, terminal::warn).name(), frequencyHz, rows));
    }
    match.ifPresent(
        found -> {
          json.put("matched_by", found.reason());
          text.append(
              Text.format("\n'%s' is %s. Matched by: %s.\n", name, found.tissue(), found.reason()));
        });
    text.append(
        "\nCole-Cole fits of Gabriel et al. (1996); densities from the IT'IS database V5.0.");
    terminal.result(json, text.toString());
  }

  private static String row(String tissue, double frequencyHz, ArrayNode rows) {
    Dielectric values = TissueLibrary.get(tissue).at(frequencyHz);
    return row(
        tissue, values, TissueLibrary.densityKgM3(tissue), TissueLibrary.fitOf(tissue), rows);
  }

  /** Adds the row to the JSON, and gives it as text. */
  private static String row(
      String tissue, Dielectric values, double densityKgM3, String fit, ArrayNode rows) {
    rows.addObject()
        .put("name", tissue)
        .put("eps_r", values.relativePermittivity())
        .put("sigma_s_m", values.conductivitySPerM())
        .put("density_kg_m3", densityKgM3)
        .put("uses_parameters_of", fit);
    return Text.format(
        "%-28s %10.4g %12.4g %15.1f%s\n",
        tissue,
        values.relativePermittivity(),
        values.conductivitySPerM(),
        densityKgM3,
        fit.equals(tissue) ? "" : "  as " + fit);
  }
}
