package org.kbc.source.dump;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.kbc.article.Limits;
import org.kbc.article.Title;
import org.kbc.source.Corpus.Entry;
import org.kbc.source.Page;

/** The entries of Wikimedia Enterprise NDJSON: an article a line, followed by the redirects that it lists. */
final class EnterpriseEntries implements EntryReader {
  /** A line holds the page twice, as HTML and as wikitext. */
  private static final int MAX_LINE_LENGTH = 2 * Limits.MAX_PAGE_BYTES;
  private static final Pattern LEADING_NAME = Pattern.compile("\\{\\s*\"name\"\\s*:\\s*\"([^\"\\\\]{1,255})\"");
  /** What Structured Contents records have in place of a body, under present and earlier names. */
  private static final List<String> STRUCTURED_FIELDS =
      List.of("sections", "article_sections", "infoboxes", "infobox", "tables", "references", "description");
  private static final ObjectMapper JSON = mapper();

  private final LineReader lines;
  private final Deque<Entry> waiting = new ArrayDeque<>();
  private boolean recognised;

  EnterpriseEntries(InputStream ndjson) throws IOException {
    this.lines = new LineReader(ndjson, MAX_LINE_LENGTH);
  }

  @Override
  public @Nullable Entry next() throws IOException {
    if (waiting.isEmpty()) {
      String line = lines.next();
      if (line != null) {
        read(line);
      }
    }
    return waiting.poll();
  }

  @Override
  public void close() throws IOException {
    lines.close();
  }

  private void read(String line) throws IOException {
    String where = "line " + lines.number();
    if (line.length() == MAX_LINE_LENGTH) {
      Matcher name = LEADING_NAME.matcher(line);
      waiting.add(new Entry.Damaged(name.lookingAt() ? name.group(1) : where,
          "its record is larger than the limit of " + (MAX_LINE_LENGTH >> 20) + " MB"));
      return;
    }
    if (!recognised && line.equals("{")) {
      throw new NotADumpException("its JSON is spread over lines, and NDJSON has one record a line");
    }
    JsonNode article;
    try {
      article = JSON.readTree(line);
    } catch (JsonProcessingException e) {
      throw new IOException(where + " is not a whole JSON record", e);
    }
    if (!recognised) {
      checkFirst(article);
      recognised = true;
    }
    Title.tryOf(article.path("name").asText("")).ifPresentOrElse(
        title -> add(title, article),
        () -> waiting.add(new Entry.Damaged(where, "its record has no legal title")));
  }

  private static void checkFirst(JsonNode article) throws NotADumpException {
    boolean hasBody = article.hasNonNull("article_body");
    if (!article.has("name") || !(hasBody || article.has("identifier"))) {
      throw new NotADumpException("its first record lacks the name and article_body of an Enterprise article");
    }
    // The structured record of a very short page may have only an abstract, but never has a namespace.
    boolean onlyAbstract = article.has("abstract") && !article.has("namespace");
    if (!hasBody && (onlyAbstract || STRUCTURED_FIELDS.stream().anyMatch(article::has))) {
      throw new StructuredContentsException();
    }
  }

  private void add(Title title, JsonNode article) {
    int namespace = article.path("namespace").path("identifier").asInt(title.namespace());
    JsonNode body = article.path("article_body");
    String html = body.path("html").asText("");
    if (html.isEmpty() && !body.hasNonNull("wikitext")) {
      waiting.add(new Entry.Damaged(title.text(), "its record has neither HTML nor wikitext"));
      return;
    }
    long revision = article.path("version").path("identifier").asLong();
    String url = SiteInfo.webAddress(article.path("url").asText(""));
    // The HTML is the better text: its templates are expanded.
    Page page = html.isEmpty()
        ? new Page(title, revision, url, Page.Markup.WIKITEXT, body.path("wikitext").asText())
        : new Page(title, revision, url, Page.Markup.HTML, html);
    waiting.add(Entries.content(page.dated(article.path("date_modified").asText("")), namespace));
    for (JsonNode redirect : article.path("redirects")) {
      Title.tryOf(redirect.path("name").asText(""))
          .filter(from -> !from.equals(title))
          .ifPresent(from -> waiting.add(new Entry.Redirect(from, title, "", from.namespace())));
    }
  }

  private static ObjectMapper mapper() {
    ObjectMapper mapper = new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);
    mapper.getFactory()
        .setStreamReadConstraints(StreamReadConstraints.builder().maxStringLength(MAX_LINE_LENGTH).build());
    return mapper;
  }
}
