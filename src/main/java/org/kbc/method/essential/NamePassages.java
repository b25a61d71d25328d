package org.kbc.method.essential;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.kbc.article.Title;
import org.kbc.model.bert.Passage;
import org.kbc.model.bert.PassageBuilder;
import org.kbc.model.bert.WordPieces;

/**
 * Packs bare names into passages: a thing and its definition, then a list of candidates, with no sentence. They ask
 * what the encoder knows of such things in general, and cost a few tokens a candidate.
 */
public final class NamePassages {
  private static final int USUAL_TOKENS = 96;

  private NamePassages() { }

  /** Passages of about equal length, whose pairs ask about the candidates in order. */
  public static List<Passage> of(Title thing, String definition, List<Title> candidates, WordPieces pieces) {
    List<int[]> names = candidates.stream().map(candidate -> PassageHeader.name(candidate.text(), pieces)).toList();
    int tokens = names.stream().mapToInt(name -> name.length + 2).sum();
    int room = USUAL_TOKENS - PassageHeader.of(thing, definition, pieces).builder().length();
    int count = (tokens + room - 1) / room;
    List<Passage> passages = new ArrayList<>();
    Iterator<int[]> waiting = names.iterator();
    for (int packed = 0; waiting.hasNext(); ) {
      PassageHeader header = PassageHeader.of(thing, definition, pieces);
      PassageBuilder builder = header.builder().separate();
      do {
        int[] name = waiting.next();
        builder.ask(header.thing(), builder.second(name));
        packed += name.length + 2;
      } while (waiting.hasNext() && packed < tokens * (passages.size() + 1) / count);
      passages.add(builder.build());
    }
    return passages;
  }
}
