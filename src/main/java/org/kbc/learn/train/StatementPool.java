package org.kbc.learn.train;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.kbc.article.Title;

/** Mined statements by their entities, from which pretraining draws. It holds a bounded number. */
public final class StatementPool {
  private static final int MAX_STATEMENTS = 500_000;
  private static final int MAX_PER_PAIR = 8;

  /** Two statements about the same entities, and one that shares exactly one of them. */
  record Triple(Statement anchor, Statement match, Statement nearMiss) { }

  private final Map<Statement.Entities, List<Statement>> byEntities = new LinkedHashMap<>();
  private final Map<Title, List<Statement.Entities>> byEntity = new HashMap<>();
  private int size;

  void add(Statement statement) {
    if (size >= MAX_STATEMENTS) {
      return;
    }
    Statement.Entities entities = statement.entities();
    List<Statement> known = byEntities.computeIfAbsent(entities, key -> new ArrayList<>());
    if (known.isEmpty()) {
      Stream.of(entities.first(), entities.second())
          .forEach(entity -> byEntity.computeIfAbsent(entity, key -> new ArrayList<>()).add(entities));
    }
    // Articles copy one another, and a copy would teach only to match strings.
    String between = statement.sentence().between();
    if (known.size() < MAX_PER_PAIR && known.stream().noneMatch(other -> other.sentence().between().equals(between))) {
      known.add(statement);
      size++;
    }
  }

  public int size() {
    return size;
  }

  /** A triple for each pair of entities that has one, in random order. */
  List<Triple> triples(Random random) {
    List<Triple> triples = new ArrayList<>();
    byEntities.forEach((entities, statements) -> {
      if (statements.size() >= 2) {
        List<Statement> order = new ArrayList<>(statements);
        Collections.shuffle(order, random);
        nearMiss(entities, random).ifPresent(miss -> triples.add(new Triple(order.get(0), order.get(1), miss)));
      }
    });
    Collections.shuffle(triples, random);
    return triples;
  }

  private Optional<Statement> nearMiss(Statement.Entities entities, Random random) {
    List<Statement.Entities> others = Stream.of(entities.first(), entities.second())
        .flatMap(entity -> byEntity.getOrDefault(entity, List.of()).stream())
        .filter(other -> !other.equals(entities)).toList();
    return others.isEmpty() ? Optional.empty()
        : Optional.of(any(byEntities.getOrDefault(any(others, random), List.of()), random));
  }

  private static <T> T any(List<T> items, Random random) {
    return items.get(random.nextInt(items.size()));
  }
}
