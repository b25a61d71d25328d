package org.kbc.learn.label;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kbc.article.Title;
import org.kbc.common.BadInputException;

/** The names of the files in KBC's own folder of labels. */
public final class LabelFolder {
  public static final List<String> ROLES =
      List.of("roles-train.jsonl", "roles-pages.jsonl", "roles-dump.jsonl", "roles-everyday.jsonl");
  public static final List<String> SHARES =
      List.of("shares-train.jsonl", "shares-articles.jsonl", "shares-pairs.jsonl");
  public static final List<String> KINDS =
      List.of("kinds-train.tsv", "kinds.tsv", "kinds-components.tsv", "kinds-materials.tsv");
  /** Kinds whose text comes from {@link Openings}. */
  public static final String KINDS_OF_OPENINGS = "kinds-openings.tsv";
  public static final String CALIBRATION = "calibration.jsonl";

  public static final String DEV_ROLES = "roles-dev.jsonl";
  public static final String DEV_SHARES = "shares-dev.jsonl";
  public static final String DEV_KINDS = "kinds-dev.tsv";
  /** The shares that the dev things' components have in a labelled tree. */
  public static final List<String> SHARES_OF_COMPONENTS = List.of("shares-train.jsonl", DEV_SHARES);

  public static final String REVISIONS = "revisions.tsv";

  private LabelFolder() { }

  /** Every thing whose links were labelled for training or calibration, given the path of each file. */
  public static Set<Title> trainedThings(Function<String, Path> files) {
    return Stream.concat(
        Stream.concat(ROLES.stream(), Stream.of(CALIBRATION))
            .flatMap(name -> RoleLabels.read(files.apply(name)).stream()).map(RoleLabels::title),
        SHARES.stream().flatMap(name -> ShareLabels.read(files.apply(name)).stream()).map(ShareLabels::title))
        .collect(Collectors.toSet());
  }

  /** Reads lines of a title, a tab and the revision that was labelled. */
  public static Map<Title, Long> revisions(Path file) {
    Map<Title, Long> revisions = new HashMap<>();
    LabelFiles.forEachLine(file, line -> {
      String[] cells = line.split("\t");
      if (cells.length != 2 || !cells[1].matches("\\d{1,18}")) {
        throw new BadInputException("expected a title, a tab and a revision's number");
      }
      revisions.put(Title.of(cells[0]), Long.parseLong(cells[1]));
    });
    return revisions;
  }
}
