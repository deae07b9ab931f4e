package org.wbsar.phantoms;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wbsar.inputs.AtomicFile;
import org.wbsar.inputs.Csv;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Text;
import org.wbsar.phantoms.internal.tissues.FixedTissue;
import org.wbsar.phantoms.internal.tissues.Match;
import org.wbsar.phantoms.internal.tissues.TissueNames;

/** The tissue table that is left for the user to finish, with every known label filled in. */
record UnfinishedTable(String body, Path folder) {
  /**
   * Writes the table, and lists all labels that need the user.
   *
   * @param unmatched for each such label, the reason if there is more to say than that
   */
  InputException refusal(
      List<Label> labels,
      Map<Integer, Material> materials,
      Map<Integer, String> unmatched,
      @Nullable Path usersTable) {
    var message =
        new StringBuilder(
            Text.format(
                "%s has %d %s with no tissue%s:\n",
                body,
                unmatched.size(),
                unmatched.size() == 1 ? "label" : "labels",
                usersTable == null ? "" : " in " + usersTable));
    var csv =
        new Csv(
            "label",
            "name",
            "tissue",
            "eps_r",
            "sigma_s_m",
            "frequency_hz",
            "density_kg_m3",
            "suggestions");
    var nameless = new StringBuilder();
    for (Label label : labels) {
      String reason = unmatched.get(label.number());
      List<String> similar =
          reason == null ? List.of() : TissueNames.suggestions(label.tissueOrName());
      addRow(csv, label, materials.get(label.number()), reason != null, similar);
      if (reason != null && reason.isEmpty() && label.tissueOrName().isEmpty()) {
        nameless.append(nameless.isEmpty() ? "" : ", ").append(label.number());
      } else if (reason != null) {
        message.append(
            Text.format(
                "  %d  %s%s%s\n",
                label.number(),
                label.displayName(),
                reason.isEmpty() ? "" : ": " + reason,
                similar.isEmpty() ? "" : " (perhaps " + String.join(" or ", similar) + ")"));
      }
    }
    if (!nameless.isEmpty()) {
      message.append("  without a name: ").append(nameless).append('\n');
    }
    try {
      Path file = write(csv.toString());
      message.append(Text.format("Fill in the gaps in %s, and give that with --tissues.", file));
    } catch (IOException e) {
      message.append(
          "Give a table of label and tissue with --tissues. Run this in a folder that you can write"
              + " to, and one is started for you.");
    }
    message.append(
        " Each label needs a tissue from 'wbsar tissues', or air, or eps_r, sigma_s_m and a density.");
    return new InputException(message.toString());
  }

  private static void addRow(
      Csv csv, Label label, @Nullable Material material, boolean open, List<String> similar) {
    FixedTissue fixed = label.fixed();
    String tissue = material == null ? Match.AIR : material.tissue().name();
    boolean air = material == null && !open;
    // The library's density is left out, so that it follows a change of tissue.
    Double density = label.densityKgM3();
    if (fixed != null && material != null) {
      density = material.densityKgM3();
    }
    csv.row(
        label.number(),
        label.name() == null ? label.tissue() : label.name(),
        !air && (open || fixed != null) ? null : tissue,
        air || fixed == null ? null : fixed.values().relativePermittivity(),
        air || fixed == null ? null : fixed.values().conductivitySPerM(),
        air || fixed == null ? null : fixed.frequencyHz(),
        air ? null : density,
        String.join(" ", similar));
  }

  /** Takes the first name that is free or already holds this text, so that no edit is lost. */
  private Path write(String text) throws IOException {
    String stem = body.replaceFirst("(\\.[a-zA-Z]\\w{1,3})+$", "").replaceAll("[^\\w.-]+", "_");
    stem = stem.substring(0, Math.min(stem.length(), 100)).replaceFirst("^[.-]+", "");
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    for (int copy = 1; ; copy++) {
      Path file = folder.resolve(stem + "-tissues" + (copy == 1 ? "" : "-" + copy) + ".csv");
      if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
        AtomicFile.writeString(file, text);
        return file;
      }
      if (Files.isRegularFile(file)
          && Files.size(file) == bytes.length
          && Arrays.equals(Files.readAllBytes(file), bytes)) {
        return file;
      }
    }
  }
}
