package org.kbc.model;

import java.util.List;
import java.util.regex.Pattern;
import org.kbc.common.BadInputException;
import org.kbc.model.bert.Marker;
import org.kbc.model.bert.Passage;
import org.kbc.model.bert.PassageBuilder;
import org.kbc.model.bert.WordPieces;

/**
 * A sentence cut at its two entities. {@code left} and {@code right} are the entities in reading order.
 *
 * @param reversed whether the second entity comes first
 */
public record MarkedSentence(String before, String left, String between, String right, String after, boolean reversed) {
  private static final Pattern MARKER = Pattern.compile("\\[/?E[12]]");
  private static final List<String> IN_ORDER = List.of("[E1]", "[/E1]", "[E2]", "[/E2]");
  private static final List<String> REVERSED = List.of("[E2]", "[/E2]", "[E1]", "[/E1]");
  private static final int ENTITY_TOKENS = 16;
  /** [CLS], [SEP] and the four markers. */
  private static final int FRAME_TOKENS = 6;

  public static MarkedSentence parse(String marked) {
    List<String> markers = MARKER.matcher(marked).results().map(found -> found.group()).toList();
    String[] parts = MARKER.split(marked, -1);
    if (!(markers.equals(IN_ORDER) || markers.equals(REVERSED)) || parts[1].isBlank() || parts[3].isBlank()) {
      throw new BadInputException("expected one entity in [E1] and [/E1] and another in [E2] and [/E2], as in "
          + "\"The [E1]bicycle[/E1] has a [E2]chain[/E2].\"");
    }
    return new MarkedSentence(parts[0], parts[1], parts[2], parts[3], parts[4], markers.equals(REVERSED));
  }

  /** Whether the model can read both entities with all the words between them. */
  public boolean fits(WordPieces pieces) {
    return pieces.of(between).length <= room(entity(left, pieces), entity(right, pieces));
  }

  /** The passage. What is too long loses its ends first and then its middle, but never a marker. */
  public Passage passage(WordPieces pieces) {
    return passage(pieces, entity(left, pieces), entity(right, pieces));
  }

  /** As {@link #passage(WordPieces)}, with each entity's name hidden if its flag says so. */
  public Passage blanked(WordPieces pieces, boolean hideLeft, boolean hideRight) {
    int[] blank = {Marker.BLANK.token()};
    return passage(pieces, hideLeft ? blank : entity(left, pieces), hideRight ? blank : entity(right, pieces));
  }

  private Passage passage(WordPieces pieces, int[] leftTokens, int[] rightTokens) {
    int room = room(leftTokens, rightTokens);
    int[] middle = pieces.of(between);
    int kept = Math.min(middle.length, room);
    int[] ending = pieces.of(after);
    int spare = room - kept;
    int[] start = PassageBuilder.tail(pieces.of(before), Math.max(spare / 2, spare - ending.length));
    PassageBuilder builder = new PassageBuilder(pieces).add(start);
    Passage.Span leftSpan = reversed ? builder.second(leftTokens) : builder.first(leftTokens);
    builder.add(PassageBuilder.head(middle, kept / 2)).add(PassageBuilder.tail(middle, kept - kept / 2));
    Passage.Span rightSpan = reversed ? builder.first(rightTokens) : builder.second(rightTokens);
    builder.add(PassageBuilder.head(ending, spare - start.length));
    return (reversed ? builder.ask(rightSpan, leftSpan) : builder.ask(leftSpan, rightSpan)).build();
  }

  private static int room(int[] leftTokens, int[] rightTokens) {
    return Passage.MAX_TOKENS - FRAME_TOKENS - leftTokens.length - rightTokens.length;
  }

  private static int[] entity(String words, WordPieces pieces) {
    return PassageBuilder.head(pieces.of(words), ENTITY_TOKENS);
  }
}
