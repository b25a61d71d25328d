package org.kbc.wikitext.expansion;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kbc.article.Title;
import org.kbc.wikitext.Heading;
import org.kbc.wikitext.ListItem;
import org.kbc.wikitext.Node;
import org.kbc.wikitext.OtherPages;
import org.kbc.wikitext.Table;
import org.kbc.wikitext.Tag;
import org.kbc.wikitext.Template;
import org.kbc.wikitext.WikiLink;
import org.kbc.wikitext.Wikitext;
import org.kbc.wikitext.parser.Lexicon;
import org.kbc.wikitext.reader.Furniture;
import org.kbc.wikitext.reader.KnownTemplates;

/** What Template:Excerpt shows of another page: its lead, a section or a labelled part, less what the options omit. */
final class Excerpt {
  private enum LineType { PARAGRAPH, LIST, TABLE, FURNITURE, OTHER }

  private static final Set<String> NO = Lexicon.setOf("no, n, false, 0, off");
  private static final Pattern RANGE = Pattern.compile("(\\d{1,4})(?:\\s*+[-–]\\s*+(\\d{1,4}))?");

  private final Map<String, Piece> options;

  Excerpt(List<Piece> arguments) {
    options = Piece.byName(arguments);
  }

  String page() {
    return link().split("#", 2)[0];
  }

  /** A heading or a label; empty for the lead. */
  String section() {
    String section = option("2", "section", "fragment");
    return section.isEmpty() ? Title.fragmentOf(link()) : section;
  }

  /** Empty where the page has no such section. */
  Optional<String> of(OtherPages.Answer.Found found) {
    Wikitext page = Wikitext.parse(InclusionTags.includable(found.wikitext()));
    String margin = isOn("inline") ? "" : "\n\n";
    return PageSections.labelled(page.toString(), section(), section())
        .or(() -> section().isEmpty()
            ? lead(found.wikitext()) : PageSections.headed(page, section(), "", isOn("subsections")))
        .map(text -> withFootnotes(Wikitext.parse(chosenLines(Wikitext.parse(text))), page))
        .map(text -> margin + text.strip() + margin);
  }

  /** {@code onlyinclude} narrows the lead, unless it stands further down, around a table that another page takes. */
  private static Optional<String> lead(String page) {
    return PageSections.headed(Wikitext.parse(page), "", "", false)
        .map(InclusionTags::included);
  }

  private String chosenLines(Wikitext text) {
    StringBuilder chosen = new StringBuilder();
    Map<LineType, Integer> counts = new EnumMap<>(LineType.class);
    LineType previous = LineType.OTHER;
    for (int start = 0; start < text.end();) {
      Wikitext line = text.part(start, text.source().lineEnd(start, text.end()));
      LineType type = counts.containsKey(LineType.PARAGRAPH) || !isHatnote(line) ? typeOf(line) : LineType.FURNITURE;
      if (shows(type, counts.merge(type, type == previous ? 0 : 1, Integer::sum))) {
        chosen.append(line).append('\n');
      }
      previous = type;
      start = line.end() + 1;
    }
    return chosen.toString();
  }

  private static LineType typeOf(Wikitext line) {
    Node first = line.nodes().isEmpty() ? null : line.nodes().get(0);
    if (first instanceof ListItem || first instanceof Table) {
      return first instanceof Table ? LineType.TABLE : LineType.LIST;
    }
    if (first instanceof Template template && !Furniture.is(template.key()) && isBox(template, line)) {
      return template.toString().contains("\n*") ? LineType.LIST : LineType.OTHER;
    }
    if (!(first instanceof Heading) && !line.plainText().isEmpty()) {
      return LineType.PARAGRAPH;
    }
    return first instanceof WikiLink || (first instanceof Template template && Furniture.is(template.key()))
        ? LineType.FURNITURE : LineType.OTHER;
  }

  private static boolean isHatnote(Wikitext line) {
    return line.source().text.startsWith(":''", line.start());
  }

  /** Whether the template has lines of its own, and nothing follows it on the last. */
  private static boolean isBox(Template template, Wikitext line) {
    return template.toString().contains("\n") && line.part(template.end(), line.end()).isBlank();
  }

  private boolean shows(LineType type, int number) {
    String only = option("only");
    if (type == LineType.FURNITURE || type == LineType.OTHER) {
      return type == LineType.OTHER;
    }
    String singular = type.name().toLowerCase(Locale.ROOT);
    return (only.isEmpty() || only.equals(singular + "s") || (only.equals(singular) && number == 1))
        && !isOff(singular + "s") && isAmong(number, option(singular + "s"));
  }

  /** The choice is a list such as {@code 1,3-5}, or after a minus sign those to leave out. */
  private static boolean isAmong(int number, String choice) {
    List<MatchResult> ranges = RANGE.matcher(choice).results().toList();
    return ranges.isEmpty() || choice.startsWith("-") != ranges.stream().anyMatch(range ->
        number >= Integer.parseInt(range.group(1))
            && number <= Integer.parseInt(Objects.requireNonNullElse(range.group(2), range.group(1))));
  }

  /** Named footnotes are written out once, since they may be defined outside the excerpt, and their names may clash. */
  private String withFootnotes(Wikitext excerpt, Wikitext page) {
    Map<String, Tag> defined = new HashMap<>();
    page.findAll(Tag.class).stream().filter(tag -> tag.name().equals("ref") && !tag.content().isBlank())
        .forEach(tag -> tag.attribute("name").ifPresent(name -> defined.putIfAbsent(name, tag)));
    boolean dropped = isOff("references");
    return excerpt.replaceAll(Node.class, node -> {
      if (node instanceof Tag tag && tag.name().equals("ref")) {
        return dropped ? Optional.of("") : tag.attribute("name").map(name -> unnamed(tag, defined.remove(name)));
      }
      return dropped && node instanceof Template template && KnownTemplates.isFootnote(template.key())
          ? Optional.of("") : Optional.empty();
    }).toString();
  }

  private static String unnamed(Tag mark, @Nullable Tag definition) {
    String group = mark.attribute("group").map(name -> " group=\"" + name + "\"").orElse("");
    return definition == null ? "" : "<ref" + group + ">" + definition.content() + "</ref>";
  }

  private String link() {
    return option("1", "article", "page").replace("[[", "").replace("]]", "").split("\\|", 2)[0];
  }

  private boolean isOn(String name) {
    return !option(name).isEmpty() && !isOff(name);
  }

  private boolean isOff(String name) {
    return NO.contains(option(name).toLowerCase(Locale.ROOT));
  }

  private String option(String... names) {
    return Stream.of(names).filter(options::containsKey).map(name -> Objects.requireNonNull(options.get(name)))
        .map(piece -> piece.argument().strip()).filter(value -> !value.isEmpty()).findFirst().orElse("");
  }
}
