package org.kbc.batch.list;

import java.util.List;

/**
 * A row of data in a list.
 *
 * @param input the title or URL, without stray spaces; empty where the row has none
 * @param cells as they were saved, one for each of the list's {@link EntityList#columns() columns}
 */
public record ListedThing(String input, List<String> cells) { }
