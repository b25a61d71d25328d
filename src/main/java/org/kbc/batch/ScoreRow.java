package org.kbc.batch;

import java.util.List;

/** A row of the list, and what came of it. */
record ScoreRow(JournalEntry entry, List<String> listCells) { }
