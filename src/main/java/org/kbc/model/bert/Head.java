package org.kbc.model.bert;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** A question that the encoder is trained to answer about a marked pair, by one linear map. */
public enum Head {
  RELATION(relationLabels()),
  ROLE(List.of("none", "part", "material", "assembly", "research")),
  KIND(List.of("industrial", "preindustrial", "natural", "other"));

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

  /** The 19 labels of SemEval-2010 Task 8. */
  private static List<String> relationLabels() {
    Stream<String> directed = Stream.of("Cause-Effect", "Component-Whole", "Content-Container", "Entity-Destination",
            "Entity-Origin", "Instrument-Agency", "Member-Collection", "Message-Topic", "Product-Producer")
        .flatMap(relation -> Stream.of(relation + "(e1,e2)", relation + "(e2,e1)"));
    return Stream.concat(Stream.of("Other"), directed).toList();
  }
}
