package org.kbc.method;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.kbc.article.Article;
import org.kbc.component.Kind;
import org.kbc.component.KindEstimate;
import org.kbc.method.essential.LinkReader;
import org.kbc.method.essential.LinkReading;
import org.kbc.model.MarkedSentence;
import org.kbc.model.bert.Answer;
import org.kbc.model.bert.Bert;
import org.kbc.model.bert.Encoder;
import org.kbc.model.bert.Head;
import org.kbc.model.bert.ModelFolder;
import org.kbc.model.bert.Network;
import org.kbc.model.bert.Passage;

/** The classifier: one entity-marked BERT encoder with a head for each question. */
public final class BertClassifier implements Classifier {
  private record Loaded(Network network, LinkReader links) { }

  private final ModelFolder folder;
  private final String engine;
  private final Function<Bert, Encoder> encoders;
  private volatile @Nullable String id;
  private @Nullable Loaded loaded;

  BertClassifier(ModelFolder folder, String engine, Function<Bert, Encoder> encoders) {
    this.folder = folder;
    this.engine = engine;
    this.encoders = encoders;
  }

  @Override
  public String modelId() {
    String known = id;
    if (known == null) {
      known = folder.id();
      id = known;
    }
    return known;
  }

  @Override
  public String engine() {
    return engine;
  }

  @Override
  public List<String> relations(List<String> markedSentences) {
    List<MarkedSentence> sentences = markedSentences.stream().map(MarkedSentence::parse).toList();
    Network network = load().network();
    List<Passage> passages = sentences.stream().map(each -> each.passage(network.pieces())).toList();
    return network.ask(List.of(Head.RELATION), passages).stream().map(each -> each.likeliest(Head.RELATION)).toList();
  }

  /** Whether the model can read the sentence's two entities and all that stands between them. */
  public boolean fits(MarkedSentence sentence) {
    return sentence.fits(load().network().pieces());
  }

  @Override
  public KindEstimate kind(Article article) {
    Network network = load().network();
    Answer answer = network.ask(List.of(Head.KIND), List.of(KindPassage.of(article, network.pieces()))).get(0);
    return new KindEstimate(probability(answer, Kind.INDUSTRIAL), probability(answer, Kind.PREINDUSTRIAL),
        probability(answer, Kind.NATURAL), probability(answer, Kind.OTHER));
  }

  @Override
  public List<LinkReading> links(Article article) {
    return load().links().read(article);
  }

  @Override
  public synchronized void close() {
    if (loaded != null) {
      loaded.network().close();
      loaded = null;
    }
  }

  private static double probability(Answer answer, Kind kind) {
    return Math.round(answer.probability(Head.KIND, kind.label()) * 1000) / 1000.0;
  }

  private synchronized Loaded load() {
    if (loaded == null) {
      Bert bert = folder.readTrained();
      Network network = new Network(bert, encoders);
      loaded = new Loaded(network, new LinkReader(bert, network));
    }
    return loaded;
  }
}
