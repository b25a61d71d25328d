package org.kbc.spark;

import java.io.IOException;
import java.util.Iterator;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Row;
import org.apache.spark.util.SerializableConfiguration;
import org.apache.spark.util.TaskCompletionListener;
import org.kbc.common.KbcException;
import org.kbc.corpus.EntryAnalyser;
import org.kbc.source.Corpus.Entry;
import org.kbc.source.dump.EntryReader;
import org.kbc.wikitext.OtherPages;

/** A task: reads a split and analyses its articles, one at a time as Spark asks for their rows. */
record AnalyseSplit(AnalyserChoice choice, Broadcast<SerializableConfiguration> hadoop)
    implements FlatMapFunction<Split, Row> {
  @Override
  public Iterator<Row> call(Split split) {
    EntryAnalyser analyser = new EntryAnalyser(choice.open(), choice.method());
    EntryReader entries = open(split);
    TaskContext.get().addTaskCompletionListener((TaskCompletionListener) task -> close(entries, split));
    return Stream.generate(() -> next(entries, split)).takeWhile(Optional::isPresent).map(Optional::orElseThrow)
        .filter(EntryAnalyser::concerns)
        .map(entry -> entry instanceof Entry.Redirect redirect
            ? EntryRows.of(redirect) : EntryRows.of(analyser.analyse(entry, OtherPages.NONE, 1)))
        .iterator();
  }

  private EntryReader open(Split split) {
    try {
      return split.open(hadoop.value().value());
    } catch (IOException e) {
      throw unreadable(split, e);
    }
  }

  private static Optional<Entry> next(EntryReader entries, Split split) {
    try {
      return Optional.ofNullable(entries.next());
    } catch (IOException e) {
      throw unreadable(split, e);
    }
  }

  private static void close(EntryReader entries, Split split) {
    try {
      entries.close();
    } catch (IOException e) {
      throw unreadable(split, e);
    }
  }

  /** Unlike a bad page, this hides an unknown number of articles, so no table would be whole. */
  private static KbcException unreadable(Split split, IOException cause) {
    return new KbcException("cannot read " + split.place() + " (" + cause.getMessage()
        + "); if the dump is truncated or corrupt, download it and its index again", cause);
  }
}
