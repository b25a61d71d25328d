package org.kbc.learn.label;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kbc.article.Title;
import org.kbc.component.Role;

/**
 * The roles of one article's links. A link that is neither here nor unsure has none.
 *
 * @param unsure links that are left out of training and scoring
 */
public record RoleLabels(Title title, Map<Title, Role> roles, Set<Title> unsure) {
  public RoleLabels {
    roles = Map.copyOf(roles);
    unsure = Set.copyOf(unsure);
  }

  /** Reads one JSON object a line, with a title and a list of targets for each role and for {@code unsure}. */
  public static List<RoleLabels> read(Path file) {
    return LabelFiles.readObjects(file, (title, json) -> {
      Map<Title, Role> roles = new HashMap<>();
      for (Role role : Role.values()) {
        LabelFiles.titles(json, role.label()).forEach(target -> roles.put(target, role));
      }
      return new RoleLabels(title, roles, Set.copyOf(LabelFiles.titles(json, "unsure")));
    });
  }

  public @Nullable Role roleOf(Title target) {
    return roles.get(target);
  }

  public boolean isSure(Title target) {
    return !unsure.contains(target);
  }
}
