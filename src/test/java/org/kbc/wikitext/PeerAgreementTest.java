package org.kbc.wikitext;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kbc.SharedData;

/** Compares the parser with mwparserfromhell. An occurrence agrees only if both give exactly the same markup. */
class PeerAgreementTest {
  private static final Path PYTHON = Path.of("/usr/bin/python3");
  private static final String AGREED = "agreed";

  @Test
  void linksAndTemplatesAgreeWithMwparserfromhell(@TempDir Path folder) throws Exception {
    List<String> pages = List.copyOf(DumpTexts.read(SharedData.path("dumps/enwiki-2016-excerpt.xml.bz2")).values());
    JsonNode peer = askPeer(pages, folder);
    Map<String, Integer> links = new TreeMap<>();
    Map<String, Integer> templates = new TreeMap<>();
    for (int i = 0; i < pages.size(); i++) {
      List<Node> nodes = Wikitext.parse(pages.get(i)).findAll(Node.class);
      compare(nodes, node -> node instanceof WikiLink || node instanceof FileLink, peer.get(i).get("links"), links);
      compare(nodes, node -> node instanceof Template || node instanceof ParserFunction, peer.get(i).get("templates"),
          templates);
    }
    System.out.println("Links against mwparserfromhell: " + links);
    System.out.println("Templates against mwparserfromhell: " + templates);
    for (Map<String, Integer> counts : List.of(links, templates)) {
      double all = counts.values().stream().mapToInt(Integer::intValue).sum();
      assertThat(counts.get(AGREED) / all).as(counts.toString()).isGreaterThanOrEqualTo(0.99);
    }
  }

  private static void compare(List<Node> nodes, Predicate<Node> wanted, JsonNode peer, Map<String, Integer> counts) {
    Map<String, Integer> unmatched = new HashMap<>();
    peer.forEach(markup -> unmatched.merge(markup.asText(), 1, Integer::sum));
    List<Node> galleries = nodes.stream()
        .filter(node -> node instanceof Tag tag && tag.name().equals("gallery")).toList();
    Predicate<Node> inGallery = node -> galleries.stream()
        .anyMatch(gallery -> gallery.start() < node.start() && node.end() < gallery.end());
    // The peer never looks into a gallery, so like markup outside one has the first claim on what it found.
    for (Node node : nodes.stream().filter(wanted).sorted(Comparator.comparing(inGallery::test)).toList()) {
      int trail = node instanceof WikiLink link ? link.trail().length() : 0;
      String markup = node.toString().substring(0, node.end() - node.start() - trail);
      boolean agreed = unmatched.merge(markup, -1, Integer::sum) >= 0;
      String kind = inGallery.test(node) ? "in a gallery" : kind(markup);
      counts.merge(agreed ? AGREED : "only ours, " + kind, 1, Integer::sum);
    }
    unmatched.forEach((markup, left) -> {
      if (left > 0) {
        counts.merge("only the peer's, " + kind(markup), left, Integer::sum);
      }
    });
  }

  private static String kind(String markup) {
    return markup.contains("''") ? "with bold or italic marks" : "other";
  }

  private static JsonNode askPeer(List<String> pages, Path folder) throws IOException, InterruptedException {
    assumeTrue(Files.isExecutable(PYTHON)
        && new ProcessBuilder(PYTHON.toString(), "-c", "import mwparserfromhell").start().waitFor() == 0,
        "needs Debian's python3-mwparserfromhell");
    ObjectMapper json = new ObjectMapper();
    Path input = Files.write(folder.resolve("pages.json"), json.writeValueAsBytes(pages));
    Process peer = new ProcessBuilder(PYTHON.toString(), "src/test/resources/wikitext/occurrences.py")
        .redirectInput(input.toFile()).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    JsonNode answer = json.readTree(peer.getInputStream());
    assertThat(peer.waitFor()).isZero();
    return answer;
  }
}
