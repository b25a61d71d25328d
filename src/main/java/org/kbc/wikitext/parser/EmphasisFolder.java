package org.kbc.wikitext.parser;

import java.util.ArrayList;
import java.util.List;
import org.kbc.wikitext.Emphasis;
import org.kbc.wikitext.Node;
import org.kbc.wikitext.Wikitext;

/** Turns the runs of apostrophes on one line into {@link Emphasis} nodes, by MediaWiki's rules. */
final class EmphasisFolder {
  private static final int ITALIC = 2;
  private static final int BOLD = 3;
  private static final int BOTH = 5;

  /** The apostrophes of node {@code index}, of which the last {@code width} are markup and the rest text. */
  private record Run(int index, int start, int end, int width) { }

  /** An emphasis that has not closed yet; its content starts at node {@code first} of the output. */
  private record Open(int start, int width, int first) { }

  private final Range range;
  private final List<Run> runs = new ArrayList<>();
  private final List<Open> open = new ArrayList<>(2);
  private final List<Node> folded = new ArrayList<>();

  EmphasisFolder(Range range) {
    this.range = range;
  }

  void addRun(int index, int start, int end) {
    runs.add(new Run(index, start, end, end - start == 4 ? BOLD : Math.min(end - start, BOTH)));
  }

  /** Rewrites the nodes from the first run on; the last node ends the line. */
  void fold(List<Node> nodes) {
    findPossessive();
    int first = runs.get(0).index();
    int nextRun = 0;
    for (int i = first; i < nodes.size(); i++) {
      if (nextRun < runs.size() && runs.get(nextRun).index() == i) {
        Run run = runs.get(nextRun++);
        apply(run, nextRun < runs.size() ? runs.get(nextRun).width() : 0);
      } else {
        folded.add(nodes.get(i));
      }
    }
    int lineEnd = nodes.get(nodes.size() - 1).end();
    while (!open.isEmpty()) {
      closeInnermost(lineEnd, lineEnd);
    }
    nodes.subList(first, nodes.size()).clear();
    nodes.addAll(folded);
  }

  /** Where neither italics nor bold balance, one triple is really an apostrophe and an italic mark. */
  private void findPossessive() {
    int italics = 0;
    int bolds = 0;
    int best = -1;
    for (int i = 0; i < runs.size(); i++) {
      Run run = runs.get(i);
      italics += run.width() == BOLD ? 0 : 1;
      bolds += run.width() == ITALIC ? 0 : 1;
      if (run.width() == BOLD && (best < 0 || likelihood(run) > likelihood(runs.get(best)))) {
        best = i;
      }
    }
    if (italics % 2 == 1 && bolds % 2 == 1 && best >= 0) {
      Run run = runs.get(best);
      runs.set(best, new Run(run.index(), run.start(), run.end(), ITALIC));
    }
  }

  /** An apostrophe is likeliest after a one-letter word, then after a longer word, then after a space. */
  private int likelihood(Run run) {
    int mark = run.end() - BOLD;
    return isSpace(mark - 1) ? 0 : isSpace(mark - 2) ? 2 : 1;
  }

  private boolean isSpace(int at) {
    return at >= range.start() && range.source().chars[at] == ' ';
  }

  private void apply(Run run, int nextWidth) {
    int at = run.end() - run.width();
    if (at > run.start()) {
      folded.add(range.text(run.start(), at));
    }
    if (run.width() != BOTH) {
      toggle(at, run.width());
      return;
    }
    // Close the innermost first, or else open last what the next run will close.
    int firstWidth = !open.isEmpty() ? open.get(open.size() - 1).width() : nextWidth == BOLD ? ITALIC : BOLD;
    toggle(at, firstWidth);
    toggle(at + firstWidth, BOTH - firstWidth);
  }

  private void toggle(int at, int width) {
    if (open.size() == 2 && open.get(0).width() == width) {
      closeInnermost(at, at);
    }
    if (!open.isEmpty() && open.get(open.size() - 1).width() == width) {
      closeInnermost(at, at + width);
    } else {
      open.add(new Open(at, width, folded.size()));
    }
  }

  private void closeInnermost(int contentEnd, int end) {
    Open emphasis = open.remove(open.size() - 1);
    List<Node> inside = folded.subList(emphasis.first(), folded.size());
    Wikitext content = range.part(emphasis.start() + emphasis.width(), contentEnd, inside);
    inside.clear();
    Emphasis.Style style = emphasis.width() == BOLD ? Emphasis.Style.BOLD : Emphasis.Style.ITALIC;
    folded.add(range.emphasis(emphasis.start(), end, style, content));
  }
}
