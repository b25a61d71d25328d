package org.kbc.learn.train;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.kbc.article.Article;
import org.kbc.article.Title;
import org.kbc.component.Role;
import org.kbc.component.ShareLabel;
import org.kbc.learn.label.RoleLabels;
import org.kbc.learn.label.ShareLabels;
import org.kbc.method.essential.LinkedText;
import org.kbc.method.essential.RoleGroup;
import org.kbc.model.bert.Head;
import org.kbc.model.bert.Passage;

/** An article with the labels that it has: of roles, of shares, or of both. */
record LabelledText(Article article, LinkedText prose, @Nullable RoleLabels roles, @Nullable ShareLabels shares) {
  boolean knowsRoleOf(Title target) {
    return roles != null && roles.isSure(target);
  }

  @Nullable Role roleOf(Title target) {
    return roles == null ? null : roles.roleOf(target);
  }

  /** Whether the link has one of the group's roles, if known. For an unsure link, its share says if it is a part. */
  Optional<Boolean> hasRole(Title target, RoleGroup group) {
    if (knowsRoleOf(target)) {
      return Optional.of(group.includes(roleOf(target)));
    }
    return group == RoleGroup.COMPONENT && shares != null
        ? Optional.of(shares.labelOf(target) != ShareLabel.NEVER) : Optional.empty();
  }

  /** Whether either kind of label makes something of the link. */
  boolean matters(Title target) {
    return roleOf(target) != null || (shares != null && shares.labelOf(target) != ShareLabel.NEVER);
  }

  /** A passage whose pairs ask about these targets. One that is marked often must not drown those marked once. */
  Example example(Passage passage, List<Title> targets, ToDoubleFunction<Title> weight) {
    return new Example(passage, Map.of(
        Head.ROLE, targets.stream().map(target -> role(target, weight.applyAsDouble(target))).toList(),
        Head.SHARE, targets.stream().map(target -> share(target, weight.applyAsDouble(target))).toList()));
  }

  private Example.Target role(Title target, double weight) {
    Role role = roleOf(target);
    return knowsRoleOf(target)
        ? new Example.Target(role == null ? Head.NO_ROLE : role.label(), weight) : Example.Target.UNKNOWN;
  }

  private Example.Target share(Title target, double weight) {
    return shares == null ? Example.Target.UNKNOWN : new Example.Target(shares.labelOf(target).label(), weight);
  }
}
