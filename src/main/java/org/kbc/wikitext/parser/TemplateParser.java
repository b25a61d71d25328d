package org.kbc.wikitext.parser;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kbc.wikitext.Node;
import org.kbc.wikitext.Template;

/** Reads what stands between matched braces. */
public final class TemplateParser {
  private static final Set<String> FUNCTIONS = Lexicon.setOf("""
      anchorencode, canonicalurl, defaultcategorysort, defaultsort, defaultsortkey, displaytitle, filepath, formatnum,
      fullurl, gender, grammar, int, lc, lcfirst, localurl, ns, padleft, padright, pagesincategory, pagesize, plural,
      uc, ucfirst, urlencode""");

  private TemplateParser() { }

  static @Nullable Node parse(Range range, int start, int end) {
    ScannedText source = range.source();
    if (isArgument(source, start, end)) {
      return range.argument(start, end, range.split('|', start + 3, end - 3));
    }
    int from = start + 2;
    int to = end - 2;
    int nameEnd = source.find('|', from, to);
    int colon = source.find(':', from, nameEnd);
    if (colon < nameEnd) {
      String name = source.stripped(from, colon).toLowerCase(Locale.ROOT);
      if (isFunction(name)) {
        return range.function(start, end, name, range.part(from, colon), range.split('|', colon + 1, to));
      }
    }
    if (!LinkParser.isTitle(source, source.skipBlank(from, nameEnd), nameEnd)) {
      return null;
    }
    return range.template(start, end, range.part(from, nameEnd), parameters(range, nameEnd, to));
  }

  /** Three opening braces are an argument unless the inner two or three open a construct of their own. */
  public static boolean isArgument(ScannedText source, int start, int end) {
    return source.chars[start + 2] == '{' && source.chars[end - 3] == '}'
        && source.enclosureEnd(start + 2, end - 2) == 0;
  }

  /** Whether what precedes a colon, in lower case, names a parser function. */
  public static boolean isFunction(String name) {
    return name.startsWith("#") || FUNCTIONS.contains(name);
  }

  private static List<Template.Parameter> parameters(Range range, int firstPipe, int to) {
    ScannedText source = range.source();
    List<Template.Parameter> parameters = new ArrayList<>();
    int position = 0;
    for (int pipe = firstPipe; pipe < to;) {
      int from = pipe + 1;
      pipe = source.find('|', from, to);
      int equals = source.find('=', from, pipe);
      parameters.add(equals < pipe
          ? new Template.Parameter(source.stripped(from, equals), true, range.part(from, equals),
              range.part(equals + 1, pipe))
          : new Template.Parameter(Integer.toString(++position), false, range.part(from, from),
              range.part(from, pipe)));
    }
    return parameters;
  }
}
