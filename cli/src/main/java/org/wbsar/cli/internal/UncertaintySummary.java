package org.wbsar.cli.internal;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.stream.Collectors;
import org.wbsar.exposure.internal.Wording;
import org.wbsar.inputs.Text;
import org.wbsar.solver.Uncertainty;

/** The uncertainty budget of a whole-body SAR, for scripts and for people. */
record UncertaintySummary(Uncertainty budget, double sarWKg) {
  private static final int COVERAGE_FACTOR = 2;

  ObjectNode json() {
    ObjectNode json =
        Terminal.object()
            .put("combined", budget.combined())
            .put("coverage_factor", COVERAGE_FACTOR)
            .put("expanded", COVERAGE_FACTOR * budget.combined());
    ArrayNode terms = json.putArray("terms");
    for (Uncertainty.Term term : budget.terms()) {
      terms
          .addObject()
          .put("name", term.name())
          .put("relative", term.relative())
          .put("method", term.method());
    }
    budget.leftOut().forEach(json.putArray("left_out")::add);
    return json;
  }

  String text() {
    var table = new TextTable<>(budget.terms());
    table.label("Source", Uncertainty.Term::name);
    table.column("Standard", term -> Wording.percent(term.relative()));
    table.label("From", Uncertainty.Term::method);
    double expanded = COVERAGE_FACTOR * budget.combined();
    return Text.format(
        """
        The uncertainty of the whole-body SAR:
        %sCombined in quadrature: %s. With a coverage factor of %d, for about 95 %%: %s ± %s.
        It leaves out:
        %s""",
        table,
        Wording.percent(budget.combined()),
        COVERAGE_FACTOR,
        Wording.scaled(sarWKg, "W/kg"),
        Wording.percent(expanded),
        budget.leftOut().stream().map(line -> "  " + line + "\n").collect(Collectors.joining()));
  }
}
