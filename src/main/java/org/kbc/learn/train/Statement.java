package org.kbc.learn.train;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.kbc.article.Article;
import org.kbc.article.Link;
import org.kbc.article.Title;
import org.kbc.method.essential.LinkedText;
import org.kbc.model.MarkedSentence;
import org.kbc.phrase.Sentence;

/** A sentence that relates two entities. Link targets say which they are, whatever words name them. */
record Statement(Entities entities, MarkedSentence sentence) {
  private static final int MAX_WORDS_BETWEEN = 12;
  private static final int CONTEXT_WORDS = 6;
  /** A link is paired with this many of those that follow it, so that long lists stay linear. */
  private static final int REACH = 2;

  /** Two link targets, in alphabetical order. */
  record Entities(Title first, Title second) { }

  /** The statements of an article. Its own name counts as a link to it. */
  static List<Statement> in(Article article) {
    List<Statement> statements = new ArrayList<>();
    for (LinkedText.Line line : LinkedText.of(article).lines()) {
      List<Link> links = withOwnName(line.sentence(), article.title());
      for (int i = 0; i < links.size(); i++) {
        for (Link right : links.subList(i + 1, Math.min(links.size(), i + 1 + REACH))) {
          of(line.text(), links.get(i), right).ifPresent(statements::add);
        }
      }
    }
    return statements;
  }

  private static List<Link> withOwnName(Sentence sentence, Title own) {
    Matcher name = Pattern.compile("\\b" + Pattern.quote(own.text()) + "s?\\b", Pattern.CASE_INSENSITIVE)
        .matcher(sentence.text());
    Stream<Link> self = name.find() ? Stream.of(new Link(own, "", name.start(), name.end())) : Stream.empty();
    return Stream.concat(sentence.links().stream(), self).sorted(Comparator.comparingInt(Link::start)).toList();
  }

  private static Optional<Statement> of(String text, Link left, Link right) {
    if (left.target().equals(right.target()) || left.end() > right.start()) {
      return Optional.empty();
    }
    String between = text.substring(left.end(), right.start());
    int words = words(between).size();
    // Neighbours in a list, with only a comma or "and" between them, state no relation.
    if (words < 2 || words > MAX_WORDS_BETWEEN) {
      return Optional.empty();
    }
    List<String> before = words(text.substring(0, left.start()));
    List<String> after = words(text.substring(right.end()));
    boolean reversed = left.target().compareTo(right.target()) > 0;
    return Optional.of(new Statement(
        reversed ? new Entities(right.target(), left.target()) : new Entities(left.target(), right.target()),
        new MarkedSentence(
            String.join(" ", before.subList(Math.max(0, before.size() - CONTEXT_WORDS), before.size())),
            text.substring(left.start(), left.end()), between, text.substring(right.start(), right.end()),
            String.join(" ", after.subList(0, Math.min(CONTEXT_WORDS, after.size()))), reversed)));
  }

  private static List<String> words(String text) {
    return List.of(text.strip().split(" "));
  }
}
