package org.kbc.learn.label;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.zip.GZIPInputStream;
import org.kbc.article.Title;
import org.kbc.common.BadInputException;
import org.kbc.component.Kind;

/** Real first sentences of articles, which stand in for the articles of kind labels. */
public final class Openings {
  private Openings() { }

  /**
   * The labels, each with its opening from a gzipped file of lines that hold a title, a wiki and an opening, with tabs
   * between. Where a title has several, each makes a label.
   */
  public static List<KindLabel> attach(List<KindLabel> labels, Path file) {
    Map<Title, Kind> kinds = labels.stream().collect(Collectors.toMap(KindLabel::title, KindLabel::kind, (a, b) -> b));
    Map<String, Title> titles = kinds.keySet().stream().collect(Collectors.toMap(Title::text, title -> title));
    List<KindLabel> attached = new ArrayList<>();
    try (InputStream in = Files.newInputStream(file)) {
      for (String line : new String(new GZIPInputStream(in).readAllBytes(), UTF_8).split("\r?\n")) {
        String[] cells = line.split("\t");
        Title title = cells.length == 3 ? titles.get(cells[0]) : null;
        if (title != null) {
          attached.add(new KindLabel(title, Objects.requireNonNull(kinds.get(title)), cells[2]));
        }
      }
    } catch (IOException e) {
      throw new BadInputException("cannot read the openings in " + file + ": " + e.getMessage(), e);
    }
    attached.forEach(label -> kinds.remove(label.title()));
    if (!kinds.isEmpty()) {
      throw new BadInputException(file + " has no opening for " + kinds.size() + " of the labelled titles, such as "
          + Collections.min(kinds.keySet()));
    }
    return attached;
  }
}
