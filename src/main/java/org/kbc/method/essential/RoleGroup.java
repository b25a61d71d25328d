package org.kbc.method.essential;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.kbc.component.Role;
import org.kbc.model.bert.Answer;
import org.kbc.model.bert.Head;

/** The roles that get a confidence each. Part and material share one, since either makes a component. */
public enum RoleGroup {
  COMPONENT, ASSEMBLY, RESEARCH;

  public List<Role> roles() {
    return switch (this) {
      case COMPONENT -> List.of(Role.PART, Role.MATERIAL);
      case ASSEMBLY -> List.of(Role.ASSEMBLY);
      case RESEARCH -> List.of(Role.RESEARCH);
    };
  }

  public boolean includes(@Nullable Role role) {
    return role != null && roles().contains(role);
  }

  /** The name of the regression that calibrates it. */
  String tensor() {
    return "kbc.calibration." + name().toLowerCase(Locale.ROOT);
  }

  /** The probability that the role head gives its roles together. */
  double probability(Answer answer) {
    return roles().stream().mapToDouble(role -> answer.probability(Head.ROLE, role.label())).sum();
  }
}
