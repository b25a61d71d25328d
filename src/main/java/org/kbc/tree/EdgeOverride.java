package org.kbc.tree;

import org.jspecify.annotations.Nullable;
import org.kbc.article.Title;
import org.kbc.component.Role;

/** A researcher's correction: the edge gets this role, and is added if absent. A null role removes it. */
public record EdgeOverride(Title from, Title to, @Nullable Role role) { }
