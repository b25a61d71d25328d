package org.kbc.method.essential;

import java.util.List;
import java.util.Locale;
import org.kbc.model.bert.Head;

/** The roles that get a confidence each. Part and material share one, since either makes a component. */
public enum RoleGroup {
  COMPONENT, ASSEMBLY, RESEARCH;

  public List<String> roles() {
    return this == COMPONENT ? List.of("part", "material") : List.of(key());
  }

  /** The name of the regression that calibrates it. */
  public String tensor() {
    return "kbc.calibration." + key();
  }

  /** Its share of the role head's answer. */
  double share(float[] answer) {
    return roles().stream().mapToDouble(role -> answer[Head.ROLE.labels().indexOf(role)]).sum();
  }

  private String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
