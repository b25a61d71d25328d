package org.kbc.extract;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.kbc.article.Article;
import org.kbc.article.Block;
import org.kbc.article.Citation;
import org.kbc.article.Image;
import org.kbc.article.Link;
import org.kbc.article.Section;
import org.kbc.article.Title;

class PageFormatTest {
  private static final String NOTICE = "Extracted and modified from https://mill.example/wiki/Mill (revision 7). "
      + "Wikipedia's text is under CC BY-SA 4.0: https://creativecommons.org/licenses/by-sa/4.0/";
  private static final Citation BOOK = new Citation(
      Citation.Form.BOOK, Citation.Place.FOOTNOTE, "Milling (1990).", "", "", "Milling", "1990", "", "", "");
  private static final Article MILL = new Article(Title.of("Mill"), 7, "https://mill.example/wiki/Mill", false,
      List.of(
          new Section("", 1, List.of(new Block(Block.Type.PARAGRAPH, "It grinds. Its sails turn.",
              List.of(new Link(Title.of("Sail (mill)"), "Cloth type", 15, 20)), List.of(26)))),
          new Section("Parts", 2, List.of(block(Block.Type.LIST_ITEM, "Stone"), block(Block.Type.LIST_ITEM, "Shaft"),
              block(Block.Type.CAPTION, "A mill")))),
      List.of(BOOK, BOOK), List.of(), List.of("Machines"), Map.of("power", "Wind"),
      List.of(new Image("Mill.jpg", "A mill")));

  @Test
  void textIsTheProseAndItsAttribution() {
    assertThat(write(PageFormat.TEXT, MILL)).isEqualTo("""
        Mill

        It grinds. Its sails turn.

        Parts

        - Stone
        - Shaft

        A mill

        """ + NOTICE + "\n\n");
  }

  @Test
  void markdownKeepsLinksInfoboxReferencesAndCategories() {
    assertThat(write(PageFormat.MARKDOWN, MILL)).isEqualTo("""
        # Mill

        | Field | Value |
        |---|---|
        | power | Wind |

        It grinds. Its [sails](https://mill.example/wiki/Sail_%28mill%29#Cloth_type) turn.

        ## Parts

        - Stone
        - Shaft

        > A mill

        ## References

        - Milling (1990).

        ## Categories

        - Machines

        ---

        """ + NOTICE + "\n\n");
  }

  @Test
  void jsonIsOneLineWithOffsetsIntoEachSentence() throws IOException {
    String line = write(PageFormat.JSON, MILL);
    assertThat(line).endsWith("}\n").hasLineCount(1);
    assertThat(new ObjectMapper().readTree(line)).isEqualTo(new ObjectMapper().readTree("""
        {"title":"Mill","revision":7,"url":"https://mill.example/wiki/Mill","disambiguation":false,
         "sections":[
           {"heading":"","level":1,"sentences":[
             {"text":"It grinds.","links":[],"opens":"paragraph"},
             {"text":"Its sails turn.","gap":true,
              "links":[{"target":"Sail (mill)","fragment":"Cloth type","start":4,"end":9}]}]},
           {"heading":"Parts","level":2,"sentences":[
             {"text":"Stone","links":[],"opens":"list_item"},{"text":"Shaft","links":[],"opens":"list_item"},
             {"text":"A mill","links":[],"opens":"caption"}]}],
         "references":[{"text":"Milling (1990).","form":"book","place":"footnote","title":"Milling","year":"1990"}],
         "categories":["Machines"],"infobox":{"power":"Wind"},"images":[{"file":"Mill.jpg","caption":"A mill"}],
         "notice":"%s"}""".formatted(NOTICE)));
  }

  @Test
  void jsonOffsetsCountAnEmojiOnce() {
    Article article = article(new Block(Block.Type.PARAGRAPH, Character.toString(0x1F33E) + " rye",
        List.of(new Link(Title.of("Rye"), "", 3, 6)), List.of()));
    assertThat(write(PageFormat.JSON, article)).contains("\"start\":2,\"end\":5");
  }

  @ParameterizedTest
  @EnumSource
  void noFormatLetsAPageCommandTheTerminal(PageFormat format) throws IOException {
    for (int unsafe : new int[] {0x1B, 0x7F, 0x9B, 0x2028, 0x202E, 0x2067}) {
      String text = "a" + Character.toString(unsafe) + "b";
      String written = write(format, article(block(Block.Type.PARAGRAPH, text)));
      assertThat(written).doesNotContain(Character.toString(unsafe));
      if (format == PageFormat.JSON) {
        assertThat(new ObjectMapper().readTree(written).at("/sections/0/sentences/0/text").asText()).isEqualTo(text);
      }
    }
  }

  @ParameterizedTest
  @CsvSource(delimiter = ';', quoteCharacter = '"', value = {
    "<script>*a*</script>; \\<script\\>\\*a\\*\\</script\\>",
    "[a](b) &amp & `c`; \\[a\\](b) \\&amp & \\`c\\`",
    "1900. A year; 1900\\. A year",
    "1.5 km; 1.5 km",
    "- 5 degrees; \\- 5 degrees",
    "# One; \\# One",
  })
  void textStaysTextInMarkdown(String text, String escaped) {
    assertThat(write(PageFormat.MARKDOWN, article(block(Block.Type.PARAGRAPH, text))).lines()).contains(escaped);
  }

  @Test
  void aLinkInMarkdownBecomesNeitherAnImageNorAScheme() {
    Article article = article(new Block(Block.Type.PARAGRAPH, "Go!there",
        List.of(new Link(Title.of("Javascript:x"), "", 3, 8)), List.of()));
    assertThat(write(PageFormat.MARKDOWN, article)).contains("Go\\![there](./Javascript:x)");
  }

  @ParameterizedTest
  @EnumSource
  void aPageOfTheSampleSaysThatItIsIllustrative(PageFormat format) {
    assertThat(new String(format.write(MILL, true), UTF_8)).contains("illustrative");
  }

  private static String write(PageFormat format, Article article) {
    return new String(format.write(article, false), UTF_8);
  }

  private static Block block(Block.Type type, String text) {
    return new Block(type, text, List.of(), List.of());
  }

  private static Article article(Block block) {
    return new Article(Title.of("Mill"), 0, "", false, List.of(new Section("", 1, List.of(block))), List.of(),
        List.of(), List.of(), Map.of(), List.of());
  }
}
