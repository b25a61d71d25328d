package org.kbc.model.bert;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** A question that the encoder is trained to answer about a marked pair, by one linear map. */
public enum Head {
  RELATION(relationLabels()),
  ROLE(List.of(Head.NO_ROLE, "part", "material", "assembly", "research")),
  KIND(List.of("industrial", "preindustrial", "natural", "other")),
  /** Models of format 1 lack it. */
  SHARE(List.of("always", "often", "rarely", "never"));

  /** The role head's label for a link that has no role. */
  public static final String NO_ROLE = "none";

  @SuppressWarnings("ImmutableEnumChecker") // The lists are unmodifiable.
  private final List<String> labels;

  Head(List<String> labels) {
    this.labels = labels;
  }

  public List<String> labels() {
    return labels;
  }

  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  public BertShape.Unit unit(BertShape shape) {
    return new BertShape.Unit("kbc.head." + key(), List.of(labels.size(), Passage.Pair.VIEWS * shape.width()));
  }

  /** The heads that a model has. Any but {@link #SHARE} is taken to be there, so that its absence is an error. */
  public static List<Head> of(Bert bert) {
    return Stream.of(values())
        .filter(head -> head != SHARE || bert.weights().has(head.unit(bert.shape()).weightName())).toList();
  }

  /** The 19 labels of SemEval-2010 Task 8. */
  private static List<String> relationLabels() {
    Stream<String> directed = Stream.of("Cause-Effect", "Component-Whole", "Content-Container", "Entity-Destination",
            "Entity-Origin", "Instrument-Agency", "Member-Collection", "Message-Topic", "Product-Producer")
        .flatMap(relation -> Stream.of(relation + "(e1,e2)", relation + "(e2,e1)"));
    return Stream.concat(Stream.of("Other"), directed).toList();
  }
}
