package org.kbc.learn.train;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.kbc.article.Title;
import org.kbc.common.BadInputException;
import org.kbc.common.KbcException;
import org.kbc.common.Progress;
import org.kbc.model.bert.Bert;
import org.kbc.model.bert.ModelWriter;
import org.kbc.model.bert.WordPieces;
import org.kbc.source.Corpus;
import org.kbc.source.Pages;

/** Matching the blanks (Baldini Soares et al. 2019): the encoder learns relations from links alone. */
public record Pretraining(StatementPool pool, int stepCount) {
  /** About what a triple's three statements come to with their padding. */
  private static final int TRIPLE_TOKENS = 100;

  public Pretraining {
    if (stepCount < 1) {
      throw new BadInputException("`steps` must be 1 or more, not " + stepCount);
    }
  }

  /** Mines the statements of every article in the sources but those to skip. */
  public static StatementPool mine(List<Corpus> sources, Set<Title> skip, Progress progress) {
    StatementPool pool = new StatementPool();
    for (Corpus source : sources) {
      source.scan(Runtime.getRuntime().availableProcessors(), entry -> statements(entry, skip),
          statements -> statements.forEach(pool::add), progress);
    }
    return pool;
  }

  /** Trains, and writes a folder that serves as a base for fine-tuning. */
  public void run(Bert base, Trainer trainer) {
    List<TrainingStep> steps;
    try (WordPieces pieces = base.openPieces()) {
      steps = plan(pieces, trainer);
    }
    ModelWriter.writeBase(trainer.teach(base, steps), trainer.folder());
    Checkpoint.discard(trainer.folder());
  }

  private List<TrainingStep> plan(WordPieces pieces, Trainer trainer) {
    Random random = new Random(trainer.optimisation().seed());
    int perBatch = trainer.optimisation().batchTokens() / TRIPLE_TOKENS;
    List<TrainingStep> steps = new ArrayList<>();
    while (steps.size() < stepCount) {
      List<StatementPool.Triple> triples = pool.triples(random);
      if (triples.isEmpty()) {
        throw new BadInputException("no two sentences of the sources link the same two articles; give more `source`");
      }
      if (steps.isEmpty()) {
        trainer.log().accept(pool.size() + " statements; " + triples.size() + " pairs of entities have two or more");
      }
      for (int i = 0; i < triples.size() && steps.size() < stepCount; i += perBatch) {
        steps.add(BlanksStep.of(triples.subList(i, Math.min(triples.size(), i + perBatch)), pieces, random));
      }
    }
    return steps;
  }

  private static List<Statement> statements(Corpus.Entry entry, Set<Title> skip) {
    if (entry instanceof Corpus.Entry.Content content && content.namespace() == 0
        && !skip.contains(content.page().title())) {
      try {
        return Statement.in(Pages.read(content.page()));
      } catch (KbcException unreadable) {
        // One page more or less makes no difference to pretraining.
        return List.of();
      }
    }
    return List.of();
  }
}
