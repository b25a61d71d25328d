package org.kbc.source.live;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.kbc.article.Title;
import org.kbc.source.Lookup;
import org.kbc.source.Page;

/** What the API has said to one query. A reply that is too large comes in parts, which add up here. */
final class QueryReply {
  private final WikiAddress wiki;
  private final Map<String, String> normalised = new HashMap<>();
  private final Map<String, JsonNode> redirects = new HashMap<>();
  private final Set<String> onOtherWikis = new HashSet<>();
  private final Map<String, JsonNode> pages = new HashMap<>();
  private final Set<String> disambiguations = new HashSet<>();
  /** By the title of their page: the first, which is the latest of those asked for. */
  private final Map<String, Revision> byTitle = new HashMap<>();
  private final Map<Long, Revision> byId = new HashMap<>();
  private final Set<Long> unknownIds = new HashSet<>();
  private final List<Move> moves = new ArrayList<>();

  /** An entry of the log of moves. Later entries have higher ids. */
  record Move(long id, long pageId, Title target) { }

  private record Revision(String title, JsonNode fields) { }

  QueryReply(WikiAddress wiki) {
    this.wiki = wiki;
  }

  /** Takes in the {@code query} object of one part. */
  void add(JsonNode query) {
    query.path("normalized").forEach(entry -> normalised.put(entry.path("from").asText(), entry.path("to").asText()));
    query.path("redirects").forEach(entry -> redirects.put(entry.path("from").asText(), entry));
    query.path("interwiki").forEach(entry -> onOtherWikis.add(entry.path("title").asText()));
    query.path("badrevids").forEach(entry -> unknownIds.add(entry.path("revid").asLong()));
    query.path("pages").forEach(this::addPage);
    for (JsonNode entry : query.path("logevents")) {
      Title.tryOf(entry.path("params").path("target_title").asText()).ifPresent(
          target -> moves.add(new Move(entry.path("logid").asLong(), entry.path("logpage").asLong(), target)));
    }
  }

  /** The latest revision of the page that the title leads to; empty if the reply does not hold it yet. */
  Optional<Lookup> latest(Title asked) {
    String title = nameOf(asked);
    String fragment = "";
    Set<String> passed = new HashSet<>();
    for (JsonNode redirect = redirects.get(title); redirect != null; redirect = redirects.get(title)) {
      if (!passed.add(title)) {
        return Optional.of(LiveWiki.REDIRECT_LOOP);
      }
      if (redirect.has("tointerwiki")) {
        return Optional.of(new Lookup.Missing());
      }
      String section = Title.fragmentOf("#" + redirect.path("tofragment").asText());
      fragment = section.isEmpty() ? fragment : section;
      title = redirect.path("to").asText();
    }
    if (isNoPage(title)) {
      return Optional.of(new Lookup.Missing());
    }
    Revision revision = byTitle.get(title);
    return revision == null ? Optional.empty() : Optional.of(read(revision, fragment));
  }

  /** The answer to a query for a past revision, of which a page that was made later has none. */
  Lookup past(Title asked) throws FetchException {
    String title = nameOf(asked);
    if (!pages.containsKey(title) && !isNoPage(title)) {
      throw FetchException.lasting("left it out of its reply");
    }
    Revision revision = byTitle.get(title);
    return revision == null ? new Lookup.Missing() : read(revision, "");
  }

  /** The revision of this id; empty if the reply does not hold it yet. */
  Optional<Lookup> revision(long id) {
    return unknownIds.contains(id)
        ? Optional.of(new Lookup.Unreadable("its revision " + id + " has been deleted, or never existed"))
        : Optional.ofNullable(byId.get(id)).map(revision -> read(revision, ""));
  }

  long pageId(Title asked) {
    return pages.getOrDefault(nameOf(asked), MissingNode.getInstance()).path("pageid").asLong();
  }

  List<Move> moves() {
    return moves;
  }

  private void addPage(JsonNode page) {
    String title = page.path("title").asText();
    pages.put(title, page);
    if (page.path("pageprops").has("disambiguation")) {
      disambiguations.add(title);
    }
    for (JsonNode fields : page.path("revisions")) {
      Revision revision = new Revision(title, fields);
      byTitle.putIfAbsent(title, revision);
      byId.put(fields.path("revid").asLong(), revision);
    }
  }

  private String nameOf(Title asked) {
    return normalised.getOrDefault(asked.text(), asked.text());
  }

  private boolean isNoPage(String title) {
    JsonNode page = pages.getOrDefault(title, MissingNode.getInstance());
    return onOtherWikis.contains(title) || Stream.of("missing", "invalid", "special").anyMatch(page::has);
  }

  private Lookup read(Revision revision, String fragment) {
    long id = revision.fields().path("revid").asLong();
    JsonNode main = revision.fields().path("slots").path("main");
    if (main.has("texthidden") || revision.fields().has("texthidden")) {
      return new Lookup.Unreadable("the wiki hides the text of its revision " + id);
    }
    if (!main.path("contentmodel").asText("wikitext").equals("wikitext")) {
      return new Lookup.Unreadable("it is not written in wikitext");
    }
    Optional<Title> title = Title.tryOf(revision.title());
    Optional<Instant> date = date(revision.fields().path("timestamp").asText());
    if (title.isEmpty() || date.isEmpty() || id <= 0 || !main.path("content").isTextual()) {
      return new Lookup.Failed(wiki.name() + " sent a revision without its title, id, date or text");
    }
    return new Lookup.Found(new Page(title.get(), id, wiki.article(title.get()).toString(), Page.Markup.WIKITEXT,
        main.path("content").asText(), date.get().toString(), disambiguations.contains(revision.title())), fragment);
  }

  private static Optional<Instant> date(String timestamp) {
    try {
      return Optional.of(Instant.parse(timestamp));
    } catch (DateTimeParseException e) {
      return Optional.empty();
    }
  }
}
