package org.kbc;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.kbc.article.Permalink;
import org.kbc.article.Title;
import org.kbc.component.Outcome;
import org.kbc.component.Scope;
import org.kbc.method.PageAnalysis;
import org.kbc.phrase.Spellings;
import org.kbc.source.Lookup;
import org.kbc.source.Page;
import org.kbc.source.PageSource;
import org.kbc.source.live.LiveSource;

/** Finds the page that a person means by a title or an address, or throws the exception that says why there is none. */
final class Subjects {
  /** One request's worth, by the API. */
  private static final int MOST_GUESSES = 50;
  /** Where each costs a request. The wiki's search has been asked too. */
  private static final int MOST_SLOW_GUESSES = 3;

  private final Pipeline pipeline;

  /**
   * What was read of the page that was meant.
   *
   * @param title the one under which it was found
   * @param notices what the person should be told of how it was found
   */
  record Subject<T>(Title title, T content, List<String> notices) { }

  /** Reading a page or its analysis. Only the latter needs the model, and only the former a source that is stored. */
  private interface Reader<T> {
    /** Empty if the page is missing. */
    Optional<T> read(PageSource source, Title title);

    /** The page that the title leads to, if any. */
    Optional<Title> pageOf(Title title);

    List<Title> suggest(Title missing);
  }

  Subjects(Pipeline pipeline) {
    this.pipeline = pipeline;
  }

  Subject<Outcome.Analysed> analysis(String input, Scope scope) {
    return find(input, new Reader<Outcome.Analysed>() {
      @Override
      public Optional<Outcome.Analysed> read(PageSource source, Title title) {
        Outcome outcome = pipeline.analysesOf(source).of(title, scope);
        return outcome instanceof Outcome.Analysed analysed ? Optional.of(analysed) : unlessMissing(title, outcome);
      }

      @Override
      public Optional<Title> pageOf(Title title) {
        Outcome outcome = pipeline.analyses().of(title, Scope.LEAF);
        if (outcome instanceof Outcome.Analysed analysed) {
          return Optional.of(analysed.analysis().title());
        }
        return outcome instanceof Outcome.Ambiguous ambiguous ? Optional.of(ambiguous.title()) : unread(title, outcome);
      }

      @Override
      public List<Title> suggest(Title missing) {
        return pipeline.suggest(missing);
      }
    });
  }

  Subject<Page> page(String input) {
    return find(input, new Reader<Page>() {
      @Override
      public Optional<Page> read(PageSource source, Title title) {
        Lookup lookup = source.find(title);
        return lookup instanceof Lookup.Found found ? Optional.of(found.page())
            : unlessMissing(title, PageAnalysis.withoutPage(lookup));
      }

      @Override
      public Optional<Title> pageOf(Title title) {
        Lookup lookup = pipeline.source().find(title);
        return lookup instanceof Lookup.Found found ? Optional.of(found.page().title())
            : unread(title, PageAnalysis.withoutPage(lookup));
      }

      @Override
      public List<Title> suggest(Title missing) {
        return pipeline.source().suggest(missing);
      }
    });
  }

  /** Empty for a missing page. Any other outcome without an analysis is thrown. */
  static <T> Optional<T> unlessMissing(Title title, Outcome outcome) {
    if (outcome instanceof Outcome.Ambiguous ambiguous) {
      throw new AmbiguousTitleException(ambiguous.title(), ambiguous.choices());
    }
    if (outcome instanceof Outcome.Unreadable unreadable) {
      throw new UnavailablePageException(title, unreadable.reason(), false);
    }
    if (outcome instanceof Outcome.Failed failed) {
      throw new UnavailablePageException(title, failed.reason(), true);
    }
    return Optional.empty();
  }

  private <T> Subject<T> find(String input, Reader<T> reader) {
    Optional<Permalink> permalink = Permalink.fromUser(input);
    if (permalink.isPresent()) {
      Permalinks.Pinned pinned = new Permalinks(pipeline.source()).resolve(permalink.get());
      return new Subject<>(pinned.title(), reader.read(pinned.source(), pinned.title()).orElseThrow(), List.of());
    }
    Title typed = Title.fromUser(input);
    return reader.read(pipeline.source(), typed).map(content -> new Subject<>(typed, content, List.of()))
        .orElseGet(() -> respelt(typed, reader));
  }

  private <T> Subject<T> respelt(Title typed, Reader<T> reader) {
    List<Title> suggestions = reader.suggest(typed);
    List<Title> guesses = guesses(typed, suggestions, reader);
    pipeline.source().expect(guesses);
    Map<Title, Title> spellingByPage = new LinkedHashMap<>();
    guesses.forEach(guess -> reader.pageOf(guess).ifPresent(page -> spellingByPage.merge(page, guess,
        (first, later) -> later.equals(page) ? later : first)));
    List<Title> found = List.copyOf(spellingByPage.values());
    Optional<T> content = found.size() == 1 ? reader.read(pipeline.source(), found.get(0)) : Optional.empty();
    if (content.isEmpty()) {
      throw new MissingPageException(typed, pipeline.sourceLabel(),
          Stream.concat(found.stream(), suggestions.stream()).distinct().toList());
    }
    return new Subject<>(found.get(0), content.get(),
        List.of("there is no page \"" + typed + "\", so \"" + found.get(0) + "\" was used"));
  }

  /** No source can list titles by their spelling, so its suggestions and the likely spellings are each looked up. */
  private List<Title> guesses(Title typed, List<Title> suggestions, Reader<?> reader) {
    List<Title> offered = new ArrayList<>(suggestions);
    int most = MOST_GUESSES;
    if (pipeline.source() instanceof LiveSource wiki) {
      most = wiki.fetchesOneByOne() ? MOST_SLOW_GUESSES : most;
    } else {
      Spellings.otherNumbers(typed).forEach(other -> offered.addAll(reader.suggest(other)));
    }
    return Stream.concat(offered.stream().filter(title -> !title.equals(typed) && Spellings.alike(typed, title)),
        Spellings.likely(typed).stream().limit(most)).distinct().limit(MOST_GUESSES).toList();
  }

  /** A guess that could not be fetched leaves the question open, unless only the cache was to be asked. */
  private Optional<Title> unread(Title guess, Outcome outcome) {
    if (outcome instanceof Outcome.Unreadable) {
      return Optional.of(guess);
    }
    return pipeline.isOffline() ? Optional.empty() : unlessMissing(guess, outcome);
  }
}
