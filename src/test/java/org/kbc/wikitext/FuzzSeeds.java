package org.kbc.wikitext;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;

/** Writes the inputs that a fuzzing run starts from: stretches of real articles that transclude one another. */
public final class FuzzSeeds {
  private static final int STRETCH = 2000;
  /** Jazzer grows its inputs very slowly beyond the longest seed, so one in ten is near the limit. */
  private static final int LONG_STRETCH = 13_000;
  private static final List<String> CALLS = List.of("{{Excerpt|A}}", "{{Excerpt|B|a|paragraphs=1-2}}", "{{:C}}",
      "{{#lst:D|a}}", "{{#lsth:E|History}}", "{{Own|[[gear]]|b=2}}", "{{#lstx:F|a|[[gear]]}}",
      "{{Excerpt|G|only=lists|inline=yes}}", "==Parts==\n{|\n|\nIt has a {{clarify|text=[[gear]]}}.\n* a\n{{end}}",
      "==Notes==\n:''For the card, see [[Jack]].''\n{{#invoke:Unsubst||$B={{Own|date=May 2020}}}}");
  private static final String DEFINITION = "{{#switch:{{{b|}}}|1=one|{{#expr:{{{b|0}}}*2}}}} {{#if:{{{1|}}}|{{{1}}}}}"
      + "<noinclude>{{Documentation}}</noinclude>";

  private FuzzSeeds() { }

  /** The arguments are a bzip2 dump and the folder to write into. */
  public static void main(String[] args) throws Exception {
    List<String> articles = DumpTexts.read(Path.of(args[0])).values().stream()
        .filter(text -> text.length() > 2 * STRETCH).toList();
    Random random = new Random(1);
    for (int i = 0; i < articles.size(); i++) {
      String article = articles.get(i);
      int length = i % 10 == 0 && article.length() > LONG_STRETCH ? LONG_STRETCH : STRETCH;
      String seed = stretch(article, length, random) + "\n" + CALLS.get(i % CALLS.size()) + "\n"
          + article.substring(article.length() - STRETCH / 2) + "\f<section begin=a/>"
          + stretch(articles.get(random.nextInt(articles.size())), STRETCH, random) + "<section end=a/>\f" + DEFINITION;
      Files.write(Path.of(args[1], "seed-" + i), seed.getBytes(StandardCharsets.US_ASCII));
    }
  }

  private static String stretch(String article, int length, Random random) {
    int start = article.lastIndexOf('\n', random.nextInt(article.length() - length)) + 1;
    return article.substring(start, start + length);
  }
}
