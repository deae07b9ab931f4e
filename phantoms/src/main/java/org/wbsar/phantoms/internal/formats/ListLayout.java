package org.wbsar.phantoms.internal.formats;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wbsar.phantoms.Dielectric;

/** The layouts in which other programs list their labels, one to a line, the strictest first. */
enum ListLayout {
  ITK_SNAP(
      "ITK-SNAP's label, three colours, opacity, two flags and a name in quotes",
      "<label>(?:\\s++<number>){6}\\s++\"(?<name>.*)\""),

  VIRTUAL_FAMILY(
      "a label, three colours and a name",
      "<label>(?:\\s++(?:[01]?[.,]\\d++(?:e-\\d++)?|[12]?\\d?\\d)){3}\\s++(?!<number>(?:\\s|$))(?<name>\\S.*)"),

  /**
   * FreeSurfer, SimNIBS and 3D Slicer. FreeSurfer may add a class of tissue to the four colours.
   */
  COLOUR_TABLE(
      "a label, a name and its colours",
      "<label>\\s++(?<name>.*\\p{L}\\S*+|\\S++)(?:\\s++\\d{1,3}+){3}"
          + "(?:\\s++\\d{1,3}+(?:\\.\\d++)?(?:\\s++-?\\d++)?)?(?:\\s*+#.*)?"),

  ICRP(
      "a number, a name, a medium and a density",
      "<label>\\s++(?<name>\\S.*?)\\s++(?:\\d++|n/a)\\s++(?<density>\\d++[.,]\\d++|n/a)") {
    /** Without its header, it could as well be a list of ε and σ. */
    @Override
    boolean fits(List<String> lines) {
      return lines.stream().limit(20).anyMatch(line -> line.matches("(?i)\\D.*density.*"))
          && super.fits(lines);
    }

    @Override
    LabelNote note(String place, Matcher row) {
      String name = row.group("name");
      String density = row.group("density");
      if (density.equalsIgnoreCase("n/a")) {
        return LabelNote.unusable(name, "its list says that this body has no such organ");
      }
      return name.toLowerCase(Locale.ROOT).startsWith("air ")
          ? LabelNote.air(name)
          : new LabelNote(name, null, real(place, density + "e3"), null, null);
    }
  },

  /** Thermal properties and a colour may follow the density. */
  CST(
      "CST's name, number, Eps, Mue, Kappa and Rho",
      "(?!\\d++\\s)(?<name>\\S.*?)\\s++<label>\\s++(?<eps>\\d++(?:[.,]\\d*+)?(?:e[-+]?\\d++)?)"
          + "\\s++(?<mue><number>)\\s++(?<kappa><number>)\\s++(?<rho><number>)"
          + "(?:\\s++<number>)*+(?:\\s*+//.*)?") {
    @Override
    boolean shouldBeRow(String line) {
      return true;
    }

    @Override
    LabelNote note(String place, Matcher row) {
      String name = row.group("name");
      if (real(place, row.group("mue")) != 1) {
        return LabelNote.unusable(name, "it is magnetic, which is not modelled");
      }
      double permittivity = real(place, row.group("eps"));
      double conductivity = real(place, row.group("kappa"));
      Dielectric values =
          PhantomFiles.reading(place, () -> new Dielectric(permittivity, conductivity));
      return new LabelNote(name, null, real(place, row.group("rho")), values, null);
    }
  },

  /** The parameters of a run of XCAT, whose "activities" are the labels of the volume it writes. */
  XCAT(
      "an activity and a whole number",
      "(?<name>\\w+_act(?:ivity)?)\\s*+=\\s*+<label>(?:\\.0*+)?\\s*+(?:#.*)?") {
    @Override
    boolean shouldBeRow(String line) {
      return ACTIVITY.matcher(line).lookingAt();
    }
  },

  /**
   * As Zubal's. A name that ends in numbers or holds a separator is a table that lost its header.
   */
  PLAIN(
      "a label and a name",
      "<label>(?:\\s*+[:=,;|]\\s*+|\\s++(?:-\\s++)?)(?<quote>[\"']?)"
          + "(?!.*(?:\\d[.,]\\d|[\\t;|#]|,\\S|\\s\\d++\\s++\\d|\\s\\d{3,}+$))"
          + "(?<name>.*\\p{L}.*?)\\k<quote>(?<!,),?");

  private static final Pattern ACTIVITY = Pattern.compile("\\w+_act(?:ivity)?\\s*+=");
  private static final int LONGEST_LINE = 500;
  private static final int LINES_SAMPLED = 200;

  private final String description;
  private final Pattern row;

  ListLayout(String description, String row) {
    this.description = description;
    this.row =
        Pattern.compile(
            row.replace("<label>", "(?<label>\\d++)")
                .replace("<number>", "[-+]?(?:\\d++(?:[.,]\\d*+)?+|\\.\\d++)(?:e[-+]?\\d++)?+"),
            Pattern.CASE_INSENSITIVE);
  }

  String description() {
    return description;
  }

  /** Whether the line must be a row, so that it is damaged if it is not. Others are titles. */
  boolean shouldBeRow(String line) {
    return Character.isDigit(line.charAt(0));
  }

  Matcher matcher(String line) {
    return row.matcher(line.length() > LONGEST_LINE ? "" : line);
  }

  /** Whether most of these lines, none of them empty or a comment, are rows of this layout. */
  boolean fits(List<String> lines) {
    List<String> sample = lines.stream().filter(this::shouldBeRow).limit(LINES_SAMPLED).toList();
    long rows =
        sample.stream()
            .map(this::matcher)
            .filter(Matcher::matches)
            .filter(found -> found.group("name").chars().anyMatch(Character::isLetter))
            .count();
    // Any prose may have a line that starts with a number.
    long rivals = this == PLAIN ? Math.min(lines.size(), LINES_SAMPLED) : sample.size();
    return rows > 0 && 2 * rows >= rivals;
  }

  LabelNote note(String place, Matcher row) {
    return LabelNote.named(row.group("name").strip());
  }

  private static double real(String place, String number) {
    return Numbers.real(place, number.replace(',', '.'));
  }
}
