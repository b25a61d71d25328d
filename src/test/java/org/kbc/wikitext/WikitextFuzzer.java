package org.kbc.wikitext;

import com.code_intelligence.jazzer.api.FuzzedDataProvider;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.kbc.article.Article;
import org.kbc.article.Link;
import org.kbc.article.Title;
import org.kbc.common.KbcException;

/** What must hold for any text whatever. Jazzer drives it from {@code .ci/fuzz}, and the property tests with seeds. */
public final class WikitextFuzzer {
  /** Pieces of markup, so that a few random bytes already make something worth parsing. */
  static final List<String> TOKENS = List.of("{{", "}}", "{{{", "}}}", "{", "}", "[[", "]]", "[", "]", "|", "||", "=",
      "==", "\n", "\n\n", "\r\n", " ", "''", "'''", "'''''", "'", "\n*", "\n;", "\n:", ":", "\n{|", "\n|}", "\n|-",
      "\n|", "\n|+", "\n!", "!!", "\n==", "==\n", "\n----", "<!--", "-->", "<", ">", "/>", "<ref>", "</ref>",
      "<ref name=a", "<ref group=n>", "<references>", "</references>", "<nowiki>", "</nowiki>", "<gallery>",
      "</gallery>", "<b>", "</b>", "<div ", "</div>", "<sup>", "</sup>", "<br>", "<li>", "<math>", "</math>", "&amp;",
      "&#", "&#x1F600;", ";", "__TOC__", "_", "http://", "[http://a.b", "[[File:a.png|", "thumb|", "[[Category:",
      "{{#ifeq:", "[[#", "{{#if:",
      "{{#tag:ref|", "{{formatnum:", "{{convert|", "{{val|", "{{coord|", "{{lang-de|", "{{nowrap|",
      "{{angbr|", "{{ubl|", "{{quote|", "{{uss|", "{{as of|", "{{cite book|", "{{cite patent|", "{{sfn|", "{{sfnm|",
      "{{efn|", "{{Infobox x|", "{{multiple image|", "{{cn}}", "{{x}}", "title=", "ref=", "image=", "role=presentation",
      "\n==References==\n", "#REDIRECT", "(", ")", ",", ".", "a", "mill", "12", "é", "\u00a0", "😀",
      "\f", "{{:", "{{Excerpt|", "{{#lst:", "{{#lsth:", "<section begin=a/>", "<section end=a/>", "<noinclude>",
      "</noinclude>", "<includeonly>", "<onlyinclude>", "{{{1|", "{{#switch:", "{{#expr:", "{{#invoke:", "{{!}}");

  private WikitextFuzzer() { }

  /** A byte is an ASCII character or, from 128 on, a token. */
  public static void fuzzerTestOneInput(FuzzedDataProvider data) {
    StringBuilder text = new StringBuilder();
    for (byte next : data.consumeRemainingAsBytes()) {
      text.append(next >= 0 ? String.valueOf((char) next) : TOKENS.get((next + 128) % TOKENS.size()));
    }
    check(text.toString());
  }

  /** Form feeds part the text into pages: the article, and those that it gets for whatever it asks for. */
  static void check(String text) {
    String[] pages = text.split("\f", -1);
    require(Rebuilder.rebuild(Wikitext.parse(text)).equals(text), "the tree differs from its input");
    try {
      check(WikitextReader.read(Title.of("Page"), 0, "", pages[0], titles -> answers(titles, pages)));
    } catch (KbcException refusal) {
      require(refusal.getMessage().contains("limit"), refusal.getMessage());
    }
  }

  private static Map<Title, OtherPages.Answer> answers(Set<Title> titles, String[] pages) {
    Map<Title, OtherPages.Answer> answers = new HashMap<>();
    for (Title title : titles) {
      int page = Math.floorMod(title.text().hashCode(), pages.length);
      answers.put(title, page == 0 ? new OtherPages.Answer.Missing()
          : new OtherPages.Answer.Found(title, page, pages[page]));
    }
    return answers;
  }

  static void check(Article article) {
    article.sections().stream().flatMap(section -> section.blocksAndRows().stream()).forEach(block -> {
      String words = block.text();
      require(!words.isEmpty() && words.equals(words.strip()) && !words.contains("  "), "bad spacing");
      int free = 0;
      for (Link link : block.links()) {
        require(free <= link.start() && link.start() < link.end() && link.end() <= words.length(), "a stray link");
        free = link.end();
      }
      require(block.gaps().stream().allMatch(gap -> gap >= 0 && gap <= words.length()), "a stray gap");
    });
  }

  private static void require(boolean holds, String fault) {
    if (!holds) {
      throw new AssertionError(fault);
    }
  }
}
