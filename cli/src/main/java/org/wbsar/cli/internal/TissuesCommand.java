package org.wbsar.cli.internal;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.wbsar.inputs.Quantity;
import org.wbsar.inputs.Text;
import org.wbsar.phantoms.Dielectric;
import org.wbsar.phantoms.TissueLibrary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "tissues",
    description = "Show the library's tissues, or the one that a name stands for.")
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
    List<String> names =
        name.isEmpty()
            ? TissueLibrary.names()
            : List.of(TissueLibrary.match(name, terminal::warn).name());
    ObjectNode json = Terminal.object().put("frequency_hz", frequencyHz);
    ArrayNode rows = json.putArray("tissues");
    var text = new StringBuilder("At " + Quantity.formatFrequency(frequencyHz) + ":\n\n");
    text.append(
        Text.format("%-28s %10s %12s %15s\n", "Tissue", "eps_r", "sigma, S/m", "Density, kg/m3"));
    for (String tissue : names) {
      Dielectric values = TissueLibrary.get(tissue).at(frequencyHz);
      double density = TissueLibrary.densityKgM3(tissue);
      String fit = TissueLibrary.fitOf(tissue);
      rows.addObject()
          .put("name", tissue)
          .put("eps_r", values.relativePermittivity())
          .put("sigma_s_m", values.conductivitySPerM())
          .put("density_kg_m3", density)
          .put("uses_parameters_of", fit);
      text.append(
          Text.format(
              "%-28s %10.4g %12.4g %15.1f%s\n",
              tissue,
              values.relativePermittivity(),
              values.conductivitySPerM(),
              density,
              fit.equals(tissue) ? "" : "  as " + fit));
    }
    text.append(
        "\nCole-Cole fits of Gabriel et al. (1996); densities from the IT'IS database V5.0.");
    terminal.result(json, text.toString());
  }
}
