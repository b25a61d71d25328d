package org.kbc.learn.label;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.kbc.article.Title;
import org.kbc.common.BadInputException;
import org.kbc.component.ShareLabel;

/**
 * How often one thing has each of some candidates. A link of its article that is not listed is never in it.
 *
 * @param definition a few words that stand in for the article, where the labels were made without one; else empty
 */
public record ShareLabels(Title title, String definition, Map<Title, ShareLabel> labels) {
  public ShareLabels {
    labels = Collections.unmodifiableMap(new TreeMap<>(labels));
  }

  /** Reads one JSON object a line, with a title, perhaps a definition, and a list of targets for each label. */
  public static List<ShareLabels> read(Path file) {
    return LabelFiles.readObjects(file, (title, json) -> {
      Map<Title, ShareLabel> labels = new HashMap<>();
      for (ShareLabel label : ShareLabel.values()) {
        LabelFiles.titles(json, label.label()).forEach(target -> labels.put(target, label));
      }
      if (Stream.of(ShareLabel.values()).noneMatch(label -> json.has(label.label()))) {
        throw new BadInputException("the object has none of the lists always, often, rarely and never");
      }
      return new ShareLabels(title, json.path("definition").asText(), labels);
    });
  }

  public ShareLabel labelOf(Title target) {
    return labels.getOrDefault(target, ShareLabel.NEVER);
  }

  public boolean needsArticle() {
    return definition.isEmpty();
  }
}
