package org.kbc.method;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.kbc.article.Article;
import org.kbc.method.essential.LinkReading;
import org.kbc.method.essential.RoleReader;
import org.kbc.model.MarkedSentence;
import org.kbc.model.bert.Bert;
import org.kbc.model.bert.Encoder;
import org.kbc.model.bert.Head;
import org.kbc.model.bert.ModelFolder;
import org.kbc.model.bert.Network;

/** The classifier: one entity-marked BERT encoder with a head for each question. */
public final class BertClassifier implements Classifier {
  private static final double EVEN_ODDS = 0.5;

  private record Loaded(Network network, RoleReader roles) { }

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
    return network.label(Head.RELATION, sentences.stream().map(each -> each.passage(network.pieces())).toList());
  }

  /** Whether the model can read the sentence's two entities and all that stands between them. */
  public boolean fits(MarkedSentence sentence) {
    return sentence.fits(load().network().pieces());
  }

  @Override
  public String kind(Article article) {
    Network network = load().network();
    return network.labelWithCare(Head.KIND, KindPassage.of(article, network.pieces()));
  }

  @Override
  public List<LinkReading> roles(Article article) {
    return roles(article, EVEN_ODDS);
  }

  @Override
  public List<LinkReading> roles(Article article, double threshold) {
    return load().roles().read(article, threshold);
  }

  @Override
  public synchronized void close() {
    if (loaded != null) {
      loaded.network().close();
      loaded = null;
    }
  }

  private synchronized Loaded load() {
    if (loaded == null) {
      Bert bert = folder.readTrained();
      Network network = new Network(bert, encoders);
      loaded = new Loaded(network, new RoleReader(bert, network));
    }
    return loaded;
  }
}
