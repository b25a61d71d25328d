package org.kbc.source.live;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import mockwebserver3.MockResponse;
import okhttp3.HttpUrl;
import org.kbc.wikitext.WikitextReader;

/** The part of MediaWiki's Action API that KBC uses, over pages that a test writes. A {@link MockWiki} serves it. */
public final class MockApi implements Function<HttpUrl, MockResponse.Builder> {
  private final Map<String, List<Revision>> histories = new HashMap<>();
  private final Set<Long> hidden = new HashSet<>();
  private final Set<String> disambiguations = new HashSet<>();
  private long lastId;
  private int textsInPart = Integer.MAX_VALUE;
  private int mostValues = PageQuery.MOST_PAGES;

  private record Revision(long id, Instant date, String text) { }

  public static MockResponse.Builder json(String body) {
    return MockWiki.status(200).setHeader("Content-Type", "application/json; charset=utf-8").body(body);
  }

  public static MockResponse.Builder error(String code) {
    return json("{\"error\":{\"code\":\"" + code + "\",\"info\":\"Not now.\"}}");
  }

  /** Adds a revision of 2020. Revisions are numbered from 1. */
  public MockApi page(String title, String text) {
    return edit(title, 2020, text);
  }

  public synchronized MockApi edit(String title, int year, String text) {
    histories.computeIfAbsent(title, key -> new ArrayList<>())
        .add(new Revision(++lastId, Instant.parse(year + "-06-01T00:00:00Z"), text));
    return this;
  }

  public synchronized MockApi delete(String title) {
    histories.remove(title);
    return this;
  }

  public synchronized MockApi hide(long revision) {
    hidden.add(revision);
    return this;
  }

  synchronized MockApi markAsDisambiguation(String title) {
    disambiguations.add(title);
    return this;
  }

  /** Cuts each reply after so many texts. */
  public synchronized MockApi cutAfter(int texts) {
    textsInPart = texts;
    return this;
  }

  synchronized MockApi takeAtMost(int titles) {
    mostValues = titles;
    return this;
  }

  @Override
  public synchronized MockResponse.Builder apply(HttpUrl url) {
    String ids = url.queryParameter("revids");
    List<String> values = List.of(Objects.requireNonNullElse(url.queryParameter("titles"), "" + ids).split("\\|"));
    String start = url.queryParameter("rvstart");
    if (values.size() > mostValues || (start != null && values.size() > 1)) {
      return error(start == null ? "toomanyvalues" : "invalidparammix");
    }
    ObjectNode reply = JsonNodeFactory.instance.objectNode();
    ObjectNode query = reply.putObject("query");
    Map<String, Optional<Revision>> pages = new TreeMap<>();
    for (String value : values) {
      if (ids != null) {
        addById(Long.parseLong(value), pages, query);
      } else {
        Instant moment = start == null ? Instant.MAX : Instant.parse(start);
        follow(value, url.queryParameter("redirects") != null, query)
            .ifPresent(title -> pages.put(title, revisionAt(title, moment)));
      }
    }
    addPages(pages, Integer.parseInt(Objects.requireNonNullElse(url.queryParameter("rvcontinue"), "0")), reply);
    return json(reply.toString());
  }

  private void addById(long id, Map<String, Optional<Revision>> pages, ObjectNode query) {
    histories.forEach((title, history) -> history.stream().filter(revision -> revision.id() == id)
        .forEach(revision -> pages.put(title, Optional.of(revision))));
    if (histories.values().stream().flatMap(List::stream).noneMatch(revision -> revision.id() == id)) {
      query.withObject("/badrevids").putObject(Long.toString(id)).put("revid", id).put("missing", true);
    }
  }

  /** Empty for a loop, of which MediaWiki lists the redirects and no page. */
  private Optional<String> follow(String asked, boolean redirects, ObjectNode query) {
    Set<String> passed = new HashSet<>();
    for (String title = asked; passed.add(title); ) {
      WikitextReader.Redirect redirect = revisionAt(title, Instant.MAX).filter(revision -> redirects)
          .flatMap(revision -> WikitextReader.redirect(revision.text())).orElse(null);
      if (redirect == null) {
        return Optional.of(title);
      }
      query.withArray("redirects").addObject().put("from", title).put("to", redirect.target().text())
          .put("tofragment", redirect.fragment());
      title = redirect.target().text();
    }
    return Optional.empty();
  }

  private Optional<Revision> revisionAt(String title, Instant moment) {
    return histories.getOrDefault(title, List.of()).stream().filter(revision -> !revision.date().isAfter(moment))
        .reduce((earlier, later) -> later);
  }

  /** As in MediaWiki, every part lists every page, and only the first has their properties. */
  private void addPages(Map<String, Optional<Revision>> pages, int textsSent, ObjectNode reply) {
    int texts = 0;
    for (Map.Entry<String, Optional<Revision>> entry : pages.entrySet()) {
      ObjectNode page = reply.withObject("/query").withArray("pages").addObject().put("title", entry.getKey());
      if (!histories.containsKey(entry.getKey())) {
        page.put("missing", true);
      }
      if (textsSent == 0 && disambiguations.contains(entry.getKey())) {
        page.putObject("pageprops").put("disambiguation", "");
      }
      if (entry.getValue().isPresent() && ++texts > textsSent && texts - textsSent <= textsInPart) {
        addRevision(entry.getValue().get(), page);
      }
    }
    if (texts - textsSent > textsInPart) {
      reply.putObject("continue").put("rvcontinue", Integer.toString(textsSent + textsInPart)).put("continue", "||");
    }
  }

  private void addRevision(Revision revision, ObjectNode page) {
    ObjectNode main = page.putArray("revisions").addObject().put("revid", revision.id())
        .put("timestamp", revision.date().toString()).putObject("slots").putObject("main");
    if (hidden.contains(revision.id())) {
      main.put("texthidden", true);
    } else {
      main.put("contentmodel", "wikitext").put("content", revision.text());
    }
  }
}
