package org.kbc.html;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.kbc.article.Article;
import org.kbc.article.Title;

/** Small pages in MediaWiki's markup. */
public final class WikiPages {
  private WikiPages() { }

  /** A page as a skin serves it. {@code config} adds variables, each with a comma before it. */
  public static String skinned(String title, long revision, String config, String content) {
    return """
        <!DOCTYPE html>
        <html><head><meta charset="UTF-8"><title>%1$s - Wikipedia</title>
        <script>RLCONF={"wgPageName":"%2$s","wgRevisionId":%3$d%4$s,"wgIsRedirect":false};</script>
        <link rel="canonical" href="https://en.wikipedia.org/wiki/%5$s"></head>
        <body><p>A menu with <a href="/wiki/Main_Page">a link</a>.</p><h1 id="firstHeading">%1$s</h1>
        <div id="mw-content-text"><div class="mw-parser-output">%6$s</div></div>
        <div id="catlinks"><div id="mw-normal-catlinks"><a href="/wiki/Help:Category">Categories</a>
        <ul><li><a href="/wiki/Category:Made_things">Made things</a></li></ul></div>
        <div id="mw-hidden-catlinks"><ul><li><a href="/wiki/Category:Stubs">Stubs</a></li></ul></div></div>
        <p>A footer.</p></body></html>
        """.formatted(title, title.replace(' ', '_'), revision, config, Title.of(title).urlPath(), content);
  }

  public static String skinned(String title, String content) {
    return skinned(title, 7, "", content);
  }

  /** A document from the REST API. */
  public static String parsoid(String title, String content) {
    return """
        <!DOCTYPE html>
        <html about="https://en.wikipedia.org/wiki/Special:Redirect/revision/7"><head>
        <link rel="dc:replaces" resource="mwr:revision/6"/>
        <link rel="dc:isVersionOf" href="//en.wikipedia.org/wiki/%s"/></head>
        <body class="mw-parser-output">%s</body></html>
        """.formatted(Title.of(title).urlPath(), content);
  }

  /** A list of footnotes with these texts. */
  public static String footnotes(String... texts) {
    return Arrays.stream(texts)
        .map(text -> "<li><span class=\"mw-cite-backlink\">^</span> <span class=\"reference-text\">" + text + "</span>")
        .collect(Collectors.joining("</li>", "<ol class=\"references\">", "</li></ol>"));
  }

  /** Reads bare content as the article Orl. */
  public static Article read(String content) {
    return HtmlReader.read(content, Title.of("Orl"));
  }
}
