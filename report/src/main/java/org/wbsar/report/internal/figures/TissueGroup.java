package org.wbsar.report.internal.figures;

import java.util.Arrays;
import java.util.regex.Pattern;
import org.wbsar.phantoms.Material;

/** The few kinds of tissue that a picture tells apart, by the library's names. */
enum TissueGroup {
  SKIN("skin", 0x7a4a35, "skin.*|nail"),
  FAT("fat", 0xf2cf6b, "fat.*|breast_fat"),
  MUSCLE("muscle", 0xc9625a, "muscle|tendon|tongue"),
  BONE("bone, cartilage", 0x46566b, "bone.*|tooth|cartilage"),
  NERVES("brain, nerves", 0xb59ad6, "brain.*|cerebell.*|cerebro.*|dura|nerve|spinal_cord"),
  LUNG("lung", 0x7fc0e6, "lung.*"),
  BLOOD("heart, blood", 0x8c1030, "heart|blood.*|aorta"),
  OTHER("other", 0x6fae8a, ".*");

  final String title;
  final int rgb;
  private final Pattern names;

  TissueGroup(String title, int rgb, String names) {
    this.title = title;
    this.rgb = rgb;
    this.names = Pattern.compile(names);
  }

  static TissueGroup of(Material material) {
    return Arrays.stream(values())
        .filter(group -> group.names.matcher(material.tissue().name()).matches())
        .findFirst()
        .orElse(OTHER);
  }
}
