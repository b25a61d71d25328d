package org.kbc.method.essential;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.kbc.model.bert.Passage;
import org.kbc.model.bert.PassageBuilder;
import org.kbc.model.bert.WordPieces;

/**
 * Packs mentions into passages. Each opens with the article's title, as the first entity, and its definition; then come
 * sentences in which every mention is a second entity. One pass of the encoder thus judges several links.
 */
public final class RolePassages {
  /** A passage takes no further sentence that would carry it past this length. */
  private static final int USUAL_TOKENS = 100;
  private static final int SETTING_TOKENS = 16;
  /** How much is kept on each side of a mention. */
  private static final int CONTEXT_TOKENS = 14;

  /** A passage, and the mention that each of its pairs asks about. */
  public record Marked(Passage passage, List<Mention> mentions) { }

  /** A mention's tokens with those that come before and after it. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Stretch(int[] before, Mention mention, int[] name, int[] after) {
    int length() {
      return before.length + name.length + 2 + after.length;
    }
  }

  private final LinkedText prose;
  private final WordPieces pieces;

  public RolePassages(LinkedText prose, WordPieces pieces) {
    this.prose = prose;
    this.pieces = pieces;
  }

  public List<Marked> of(Collection<Mention> mentions) {
    Map<Integer, List<Mention>> byLine = mentions.stream().sorted(Mention.PAGE_ORDER)
        .collect(Collectors.groupingBy(Mention::line, TreeMap::new, Collectors.toList()));
    List<Draft> drafts = new ArrayList<>();
    byLine.forEach((index, inLine) -> {
      LinkedText.Line line = prose.lines().get(index);
      List<Stretch> stretches = stretches(line.text(), inLine);
      int length = stretches.stream().mapToInt(Stretch::length).sum();
      Draft draft = withRoom(drafts, length, USUAL_TOKENS);
      for (Stretch stretch : stretches) {
        if (!draft.hasRoom(stretch.length() + draft.costOfEntering(line), Passage.MAX_TOKENS)) {
          draft = fresh(drafts);
        }
        draft.add(line, stretch);
      }
    });
    return drafts.stream().map(Draft::finish).toList();
  }

  private Draft withRoom(List<Draft> drafts, int tokens, int limit) {
    boolean fits = !drafts.isEmpty() && drafts.get(drafts.size() - 1).hasRoom(tokens, limit);
    return fits ? drafts.get(drafts.size() - 1) : fresh(drafts);
  }

  private Draft fresh(List<Draft> drafts) {
    Draft draft = new Draft();
    drafts.add(draft);
    return draft;
  }

  private List<Stretch> stretches(String text, List<Mention> inLine) {
    List<Stretch> stretches = new ArrayList<>();
    int[] before = pieces.of(text.substring(0, inLine.get(0).start()));
    for (int i = 0; i < inLine.size(); i++) {
      Mention mention = inLine.get(i);
      int next = i + 1 < inLine.size() ? inLine.get(i + 1).start() : text.length();
      int[] gap = pieces.of(text.substring(mention.end(), Math.max(mention.end(), next)));
      int[] after = PassageBuilder.head(gap, CONTEXT_TOKENS);
      int[] name = PassageHeader.name(name(text, mention), pieces);
      stretches.add(new Stretch(PassageBuilder.tail(before, CONTEXT_TOKENS), mention, name, after));
      before = PassageBuilder.tail(gap, gap.length - after.length);
    }
    return stretches;
  }

  /** The words as they stand, with whatever more the target's title says. */
  private static String name(String text, Mention mention) {
    String words = text.substring(mention.start(), mention.end());
    String bare = Candidates.bareName(mention.target());
    boolean sameWords = words.regionMatches(true, 0, bare, 0, Math.max(1, bare.length() - 1));
    return sameWords
        ? words + mention.target().text().substring(bare.length()) : mention.target().text() + " = " + words;
  }

  /** A passage being filled. */
  private final class Draft {
    private final PassageHeader header = PassageHeader.of(prose.title(), prose.definition(), pieces);
    private final PassageBuilder builder = header.builder();
    private final List<Mention> mentions = new ArrayList<>();
    private String setting = "";

    boolean hasRoom(int tokens, int limit) {
      return builder.length() + tokens <= limit;
    }

    int costOfEntering(LinkedText.Line line) {
      return 1 + newSetting(line).length;
    }

    void add(LinkedText.Line line, Stretch stretch) {
      if (mentions.isEmpty() || mentions.get(mentions.size() - 1).line() != stretch.mention().line()) {
        builder.separate().add(newSetting(line));
        setting = line.setting();
      }
      builder.add(stretch.before()).ask(header.thing(), builder.second(stretch.name())).add(stretch.after());
      mentions.add(stretch.mention());
    }

    Marked finish() {
      return new Marked(builder.build(), List.copyOf(mentions));
    }

    private int[] newSetting(LinkedText.Line line) {
      return line.setting().equals(setting)
          ? new int[0] : PassageBuilder.head(pieces.of(line.setting() + ":"), SETTING_TOKENS);
    }
  }
}
