package org.wbsar.cli.internal;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.wbsar.inputs.InputException;

/** Every N-th exposure of a sweep. 0/N is N/N, so that a scheduler may count from 0 or from 1. */
record Shard(int index, int count) {
  static final Shard WHOLE = new Shard(1, 1);
  private static final Pattern FORM = Pattern.compile("(\\d{1,9})/(\\d{1,9})");

  static Shard parse(String text) {
    Matcher parts = FORM.matcher(text.strip());
    if (parts.matches()) {
      var shard = new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
      if (shard.count > 0 && shard.index <= shard.count) {
        return shard;
      }
    }
    throw new InputException(
        "--shard takes I/N with I from 1 to N (or from 0 to N-1), such as 2/8, not '"
            + text
            + "'.");
  }

  <T> List<T> of(List<T> all) {
    return IntStream.range(0, all.size())
        .filter(i -> (i + 1) % count == index % count)
        .mapToObj(all::get)
        .toList();
  }
}
