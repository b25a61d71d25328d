package org.kbc.export.drawing;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Marks on white, the later over the earlier. No text may hold a control character.
 *
 * @param width in points, as is the height
 * @param title stored in the file but not drawn, as is the description
 */
public record Drawing(double width, double height, String title, String description, List<Mark> marks) {
  public Drawing {
    marks = List.copyOf(marks);
  }

  public String svg() {
    return Svg.of(this);
  }

  public byte[] png() {
    return Png.of(this);
  }

  /** The characters that the font lacks, each once. */
  public String missingCharacters() {
    return marks.stream()
        .flatMapToInt(mark -> mark instanceof Mark.Text text
            ? text.text().codePoints().filter(text.font().face()::lacks) : IntStream.empty())
        .distinct().mapToObj(Character::toString).collect(Collectors.joining());
  }
}
