package org.kbc.wikitext;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.kbc.wikitext.parser.ScannedText;

/** <code>{{name|value|key=value}}</code>. */
public final class Template extends Node {
  /**
   * What follows one pipe.
   *
   * @param name without comments or surrounding space; an unnamed parameter is called by its position, from 1
   * @param named whether the page spells the name out
   * @param nameMarkup what precedes the equals sign, or nothing
   * @param value with its surrounding space
   */
  public record Parameter(String name, boolean named, Wikitext nameMarkup, Wikitext value) { }

  private static final String NAMESPACE = "template:";

  private final Wikitext nameMarkup;
  private final List<Parameter> parameters;
  private final String name;
  private final String key;

  Template(int start, int end, Wikitext nameMarkup, List<Parameter> parameters) {
    super(nameMarkup.source, start, end);
    this.nameMarkup = nameMarkup;
    this.parameters = List.copyOf(parameters);
    this.name = normalise(nameMarkup.stripped());
    this.key = name.toLowerCase(Locale.ROOT);
  }

  private static String normalise(String spelling) {
    String name = spelling.replace('_', ' ');
    if (ScannedText.hasWordAt(name, 0, NAMESPACE)) {
      name = name.substring(NAMESPACE.length());
    }
    return (name.contains("  ") ? name.replaceAll(" +", " ") : name).strip();
  }

  /** The name with single spaces for underscores, and without comments or a {@code Template:} prefix. */
  public String name() {
    return name;
  }

  /** Whether this is the named template. As in MediaWiki, only the first letter may differ in case. */
  public boolean is(String spelling) {
    String other = normalise(spelling.strip());
    return other.equalsIgnoreCase(name) && (name.isEmpty() || other.endsWith(name.substring(1)));
  }

  /** The parameters in page order, repeats included. */
  public List<Parameter> parameters() {
    return parameters;
  }

  /** The value of a parameter. Of several with one name the last counts, as in MediaWiki. */
  public Optional<Wikitext> get(String parameter) {
    for (int i = parameters.size() - 1; i >= 0; i--) {
      if (parameters.get(i).name().equals(parameter)) {
        return Optional.of(parameters.get(i).value());
      }
    }
    return Optional.empty();
  }

  /** The value at a position, counted from 1. */
  public Optional<Wikitext> get(int position) {
    return get(Integer.toString(position));
  }

  @Override
  public List<Wikitext> parts() {
    List<Wikitext> parts = new ArrayList<>(2 * parameters.size() + 1);
    parts.add(nameMarkup);
    for (Parameter parameter : parameters) {
      if (parameter.named()) {
        parts.add(parameter.nameMarkup());
      }
      parts.add(parameter.value());
    }
    return Collections.unmodifiableList(parts);
  }

  /** The name in lower case. Wikipedia redirects the other spellings of the templates that the reader knows. */
  public String key() {
    return key;
  }

  /** The first of the named parameters that is given and not blank. */
  public Optional<Wikitext> first(String... names) {
    for (String parameter : names) {
      Optional<Wikitext> value = get(parameter);
      if (value.isPresent() && !value.get().isBlank()) {
        return value;
      }
    }
    return Optional.empty();
  }

  /** The plain text of {@link #first}, or the empty string. */
  public String text(String... names) {
    return first(names).map(Wikitext::plainText).orElse("");
  }

  /** The unrendered value of {@link #first}, or the empty string. */
  public String option(String... names) {
    return first(names).map(Wikitext::stripped).orElse("");
  }

  /** The values of the parameters that are called by number, in page order. */
  public List<Wikitext> positional() {
    List<Wikitext> values = new ArrayList<>();
    for (Parameter parameter : parameters) {
      if (!parameter.named() || parameter.name().equals(Integer.toString(values.size() + 1))) {
        values.add(parameter.value());
      }
    }
    return values;
  }

  /** The plain text of each of {@link #positional}. */
  public List<String> words() {
    List<String> words = new ArrayList<>();
    for (Wikitext value : positional()) {
      words.add(value.plainText());
    }
    return words;
  }
}
