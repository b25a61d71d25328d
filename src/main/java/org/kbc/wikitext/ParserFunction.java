package org.kbc.wikitext;

import java.util.List;
import java.util.Optional;

/** A call such as <code>{{#if:a|b}}</code> or <code>{{formatnum:4500}}</code>. */
public final class ParserFunction extends Node {
  private final String name;
  private final Wikitext nameMarkup;
  private final List<Wikitext> arguments;

  ParserFunction(int start, int end, String name, Wikitext nameMarkup, List<Wikitext> arguments) {
    super(nameMarkup.source, start, end);
    this.name = name;
    this.nameMarkup = nameMarkup;
    this.arguments = List.copyOf(arguments);
  }

  /** What precedes the colon, in lower case: {@code #if}, {@code formatnum}. */
  public String name() {
    return name;
  }

  /** What follows the colon and each pipe. There is always one, though it may be empty. */
  public List<Wikitext> arguments() {
    return arguments;
  }

  @Override
  public List<Wikitext> parts() {
    return concat(nameMarkup, arguments);
  }

  /** Whether this is a complete {@code #if} or {@code #ifeq}. */
  public boolean isConditional() {
    return name.equals("#if") || (name.equals("#ifeq") && arguments.size() > 1);
  }

  /** The branch that a conditional shows, if it has one. */
  public Optional<Wikitext> chosenBranch() {
    String tested = arguments.get(0).plainText();
    int branch = name.equals("#if") ? (tested.isEmpty() ? 2 : 1) : tested.equals(arguments.get(1).plainText()) ? 2 : 3;
    return branch < arguments.size() ? Optional.of(arguments.get(branch)) : Optional.empty();
  }
}
