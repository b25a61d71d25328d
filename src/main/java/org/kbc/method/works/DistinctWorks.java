package org.kbc.method.works;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.kbc.article.Article;
import org.kbc.article.Citation;
import org.kbc.article.Citation.Form;
import org.kbc.article.Citation.Place;
import org.kbc.component.Work;

/**
 * The works behind the knowledge value of method {@code essential}: each book, paper, patent, thesis or report that an
 * article cites, once, however often and in whatever style it is cited.
 */
public final class DistinctWorks {
  private final List<WorkReference> cited = new ArrayList<>();
  private final List<WorkReference> uncited = new ArrayList<>();
  private final List<ShortReference> shortReferences = new ArrayList<>();

  private DistinctWorks() { }

  /** The works in the order of their first full mention; last come those known only from short footnotes. */
  public static List<Work> of(Article article) {
    DistinctWorks works = new DistinctWorks();
    article.citations().forEach(works::add);
    return works.list();
  }

  private void add(Citation citation) {
    boolean counts = citation.place() == Place.FOOTNOTE || citation.place() == Place.BIBLIOGRAPHY;
    if (citation.form() == Form.SHORT) {
      if (counts) {
        shortReferences.add(ShortReference.of(citation));
      }
      return;
    }
    boolean byHand = citation.form() == Form.UNSTATED && citation.title().isEmpty();
    for (String text : byHand ? SeveralWorks.split(citation.text()) : List.of(citation.text())) {
      Optional<ShortReference> brief = byHand && !hasNumber(text) ? ShortReference.byHand(text) : Optional.empty();
      if (brief.isEmpty()) {
        (counts ? cited : uncited).addAll(WorkReference.of(citation, text));
      } else if (counts) {
        shortReferences.add(brief.get());
      }
    }
  }

  /** "PMID 1234567" has the shape of a surname and a page. */
  private static boolean hasNumber(String text) {
    return text.contains("ISBN") || !PatentNumber.in(text).isEmpty() || !Identifiers.indexNumbersIn(text).isEmpty();
  }

  private List<Work> list() {
    List<WorkReference> mentions = new ArrayList<>(cited);
    Map<String, Work> onlyShort = new LinkedHashMap<>();
    Bibliography bibliography = bibliography();
    Set<WorkReference> followed = Collections.newSetFromMap(new IdentityHashMap<>());
    for (ShortReference reference : shortReferences) {
      Optional<WorkReference> full = bibliography.find(reference);
      full.filter(followed::add).map(DistinctWorks::asCitedByPage).ifPresent(mentions::add);
      if (full.isEmpty() && !reference.anchor().isEmpty() && !reference.year().isEmpty()) {
        onlyShort.putIfAbsent(reference.surname() + reference.year(), new Work(Work.Type.OTHER, reference.text()));
      }
    }
    Stream<Work> given = Duplicates.firstOfEach(mentions.stream().filter(m -> m.type().isPresent()).toList()).stream()
        .map(mention -> new Work(mention.type().orElseThrow(), mention.text()));
    return Stream.concat(given, onlyShort.values().stream()).toList();
  }

  /** Works come before web pages and remarks, and what is cited before what is only recommended. */
  private Bibliography bibliography() {
    Bibliography bibliography = new Bibliography();
    if (!shortReferences.isEmpty()) {
      Stream.concat(cited.stream(), uncited.stream())
          .sorted(Comparator.comparing(mention -> mention.type().isEmpty()))
          .forEach(bibliography::add);
    }
    return bibliography;
  }

  /** An entry of a bibliography to which short footnotes point is a book, however tersely it is written. */
  private static WorkReference asCitedByPage(WorkReference mention) {
    boolean terseBook = mention.type().isEmpty() && mention.citation().form() == Form.UNSTATED
        && mention.citation().place() == Place.BIBLIOGRAPHY && !HandWritten.isOnline(mention.text());
    return !terseBook ? mention : new WorkReference(mention.citation(), mention.text(), Optional.of(Work.Type.BOOK),
        mention.identifiers(), mention.patent(), mention.surname(), mention.title());
  }
}
