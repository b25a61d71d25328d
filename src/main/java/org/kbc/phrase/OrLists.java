package org.kbc.phrase;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kbc.article.Link;

/** Finds the links that a sentence offers as a choice: "of steel, aluminium or carbon fibre". */
public final class OrLists {
  /** A link stands in the working text as one private-use character, numbered from this. */
  private static final char FIRST_LINK = 0xE000;
  private static final String LINK = "([\\uE000-\\uF8FF])";

  /** A word that may describe an item, as opposed to one that starts another phrase. */
  private static final String WORD =
      "(?!(?:and|of|for|to|with|in|on|by|from|as|that|which|is|are|has|have)\\b)[\\p{L}\\d–-]++";
  private static final String LEAD_IN = "(?:(?:with|of|from|by|in) )?(?:(?:an?|the) )?(?:" + WORD + " ){0,2}";
  private static final String HEAD = "(?:[ -]?" + WORD + ")?";

  private static final Pattern FIRST_ITEM = Pattern.compile(LINK + HEAD + "$");
  private static final Pattern MIDDLE_ITEM = Pattern.compile(LEAD_IN + "(?:" + LINK + HEAD + "|" + WORD + ")");
  private static final Pattern LAST_ITEM = Pattern.compile("^" + LEAD_IN + LINK);

  private static final Pattern OR = Pattern.compile("(,?) \\(?or(?:,[^,]{1,30},)? ");
  private static final Pattern ASIDE = Pattern.compile(" \\((?!or )[^()]*+\\)");
  private static final Pattern PRIVATE_USE = Pattern.compile(LINK);
  private static final Pattern NO_CHOICE = Pattern.compile(
      "(?i)\\b(?:no|not|without|neither|one or more|or both|or all|combinations?|mixtures?)\\b");

  private OrLists() { }

  /** The links of each list that ends in "or", where it has two or more. Lists may share a link. */
  public static List<List<Link>> in(Sentence sentence) {
    if (sentence.links().size() < 2 || !OR.matcher(sentence.text()).find()
        || NO_CHOICE.matcher(sentence.text()).find()) {
      return List.of();
    }
    String text = ASIDE.matcher(masked(sentence)).replaceAll("");
    List<List<Link>> lists = new ArrayList<>();
    for (Matcher or = OR.matcher(text); or.find();) {
      String after = text.substring(or.end());
      Deque<String> items = new ArrayDeque<>();
      Matcher last = LAST_ITEM.matcher(after);
      if (last.find()) {
        items.add(last.group(1));
      }
      // In "a frame, a chain or belt, and a saddle" the commas belong to an outer list.
      boolean nested = or.group(1).isEmpty() && after.matches("[^,]{1,30}, (?:.*, )?(?:and |" + LINK + ").*");
      addItemsBefore(text.substring(0, or.start()), nested, items);
      if (items.size() > 1) {
        lists.add(items.stream().map(item -> sentence.links().get(item.charAt(0) - FIRST_LINK)).toList());
      }
    }
    return lists;
  }

  private static void addItemsBefore(String text, boolean onlyOne, Deque<String> items) {
    String[] pieces = text.split(", | or ", -1);
    for (int i = pieces.length - 1; i >= 0; i--) {
      Matcher link = FIRST_ITEM.matcher(pieces[i]);
      if (link.find()) {
        items.addFirst(link.group(1));
      }
      if (onlyOne || pieces[i].startsWith("either ") || !MIDDLE_ITEM.matcher(pieces[i]).matches()) {
        return;
      }
    }
  }

  private static String masked(Sentence sentence) {
    String text = PRIVATE_USE.matcher(sentence.text()).replaceAll("?");
    StringBuilder masked = new StringBuilder();
    int done = 0;
    for (int i = 0; i < sentence.links().size(); i++) {
      Link link = sentence.links().get(i);
      masked.append(text, done, Math.max(done, link.start())).append((char) (FIRST_LINK + i));
      done = Math.max(done, link.end());
    }
    return masked.append(text, done, text.length()).toString();
  }
}
