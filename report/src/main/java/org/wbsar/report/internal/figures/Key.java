package org.wbsar.report.internal.figures;

/** Names a series or a category. JFreeChart would merge two whose keys were the same name. */
record Key(int place, String name) implements Comparable<Key> {
  @Override
  public int compareTo(Key other) {
    return Integer.compare(place, other.place);
  }

  @Override
  public String toString() {
    return name;
  }
}
