package org.kbc.phrase;

import java.util.ArrayList;
import java.util.List;
import org.kbc.article.Block;
import org.kbc.article.Link;

/**
 * Splits a block into sentences in one pass, by rule: it runs over every article of a dump, where a statistical
 * splitter would cost more than all the rest. A link is never split.
 */
public final class Sentences {
  /** A longer sentence is cut at the last space before this many characters; only a link may overrun it. */
  public static final int MAX_LENGTH = 2000;

  private final Block block;
  private final String text;
  private final List<Link> links;
  private final List<Sentence> sentences = new ArrayList<>();
  private int start;
  private int firstLink;
  private int firstGap;
  private int linkAhead;

  private Sentences(Block block) {
    this.block = block;
    this.text = block.text();
    this.links = block.links();
  }

  /** The sentences in order. Between them they hold every link, and all the text but the spaces that part them. */
  public static List<Sentence> split(Block block) {
    return new Sentences(block).split();
  }

  private List<Sentence> split() {
    int length = text.length();
    // One kind of mark can be sought many characters at a time.
    String stops = text.indexOf('?') < 0 && text.indexOf('!') < 0 ? text : text.replace('?', '.').replace('!', '.');
    for (int mark = stops.indexOf('.'); mark >= 0; mark = stops.indexOf('.', mark + 1)) {
      int end = afterClosers(mark + 1);
      if (end + 1 < length && text.charAt(end) == ' ' && endsSentence(mark, end + 1)) {
        finishAt(end);
      }
    }
    finishAt(length);
    return sentences;
  }

  private int afterClosers(int from) {
    int i = from;
    while (i < text.length() && "\"')]”’»".indexOf(text.charAt(i)) >= 0) {
      i++;
    }
    return i;
  }

  private boolean endsSentence(int mark, int next) {
    while (linkAhead < links.size() && links.get(linkAhead).end() < next) {
      linkAhead++;
    }
    if (linkAhead < links.size() && links.get(linkAhead).start() < next) {
      return false;
    }
    return SentenceEnds.isEnd(text, mark, next);
  }

  private void finishAt(int end) {
    skipSpaces(end);
    while (end - start > MAX_LENGTH) {
      add(Math.min(end, cut()));
      skipSpaces(end);
    }
    if (start < end) {
      add(end);
    }
  }

  private void skipSpaces(int end) {
    while (start < end && text.charAt(start) == ' ' && !linkStartsHere()) {
      start++;
    }
  }

  private boolean linkStartsHere() {
    return firstLink < links.size() && links.get(firstLink).start() == start;
  }

  /** Where to cut a sentence that is too long: at a space if there is one, and outside every link. */
  private int cut() {
    int limit = start + MAX_LENGTH;
    int cut = limit;
    while (cut > start && text.charAt(cut) != ' ') {
      cut--;
    }
    if (cut == start) {
      cut = Character.isLowSurrogate(text.charAt(limit)) ? limit - 1 : limit;
    }
    for (int i = firstLink; i < links.size() && links.get(i).start() < cut; i++) {
      Link link = links.get(i);
      if (link.end() > cut) {
        int before = link.start() > start && text.charAt(link.start() - 1) == ' ' ? link.start() - 1 : link.start();
        return before > start ? before : link.end();
      }
    }
    return cut;
  }

  private void add(int end) {
    List<Link> own = new ArrayList<>();
    while (firstLink < links.size() && links.get(firstLink).end() <= end) {
      Link link = links.get(firstLink++);
      own.add(start == 0 ? link : new Link(link.target(), link.fragment(), link.start() - start, link.end() - start));
    }
    int gapsBefore = firstGap;
    while (firstGap < block.gaps().size() && block.gaps().get(firstGap) <= end) {
      firstGap++;
    }
    sentences.add(new Sentence(text.substring(start, end), own, firstGap > gapsBefore));
    start = end;
  }
}
