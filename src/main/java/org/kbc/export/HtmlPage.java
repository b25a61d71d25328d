package org.kbc.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kbc.common.KbcException;
import org.kbc.tree.Provenance;
import org.kbc.tree.Settings;

/** Fills the page templates that lie beside this class, so that a page needs no other file. */
final class HtmlPage {
  /** {@code {{name}}} stands for a value, and {@code {{>file}}} for a resource. */
  private static final Pattern SLOT = Pattern.compile("\\{\\{(>?)([^}]+)}}");
  private static final Map<String, String> RESOURCES = new ConcurrentHashMap<>();

  private HtmlPage() { }

  /** Writes the template in one pass, so that nothing in a value can be taken for a slot. */
  static void write(String template, Map<String, AtomicFile.Content> values, Writer out) throws IOException {
    String page = resource(template);
    int written = 0;
    for (Matcher slot = SLOT.matcher(page); slot.find(); written = slot.end()) {
      out.write(page, written, slot.start() - written);
      if (slot.group(1).isEmpty()) {
        Objects.requireNonNull(values.get(slot.group(2)), slot.group()).writeTo(out);
      } else {
        out.write(resource(slot.group(2)));
      }
    }
    out.write(page, written, page.length() - written);
  }

  static AtomicFile.Content text(String text) {
    return markup(Markup.escape(text));
  }

  static AtomicFile.Content markup(String html) {
    return out -> out.write(html);
  }

  /** The terms and descriptions that say where a page's figures came from. */
  static AtomicFile.Content facts(Settings settings, Provenance provenance) {
    return markup(Origin.facts(Origin.describe(settings), provenance).entrySet().stream()
        .map(fact -> "<dt>" + fact.getKey() + "</dt><dd>" + Markup.escape(fact.getValue()) + "</dd>")
        .collect(Collectors.joining("\n")));
  }

  /** List items for what the reader must know before trusting the figures. */
  static AtomicFile.Content cautions(List<String> warnings, Provenance provenance) {
    Stream<String> illustrative = provenance.illustrative() ? Stream.of(Origin.ILLUSTRATIVE) : Stream.empty();
    return markup(Stream.concat(warnings.stream(), illustrative)
        .map(caution -> "<li>" + Markup.escape(caution) + "</li>")
        .collect(Collectors.joining()));
  }

  private static String resource(String name) {
    return RESOURCES.computeIfAbsent(name, HtmlPage::load);
  }

  private static String load(String name) {
    try (InputStream in = HtmlPage.class.getResourceAsStream(name)) {
      if (in == null) {
        throw new KbcException("the installation lacks " + name + "; build or unpack KBC again");
      }
      return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new KbcException("the installation's " + name + " is unreadable; build or unpack KBC again", e);
    }
  }
}
