package org.kbc.tree;

import org.kbc.article.Title;
import org.kbc.component.Kind;

/** A researcher's correction: the article is of this kind beyond doubt, wherever it stands in a tree. */
public record KindOverride(Title title, Kind kind) { }
