package org.kbc.wikitext.expansion;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kbc.wikitext.parser.ScannedText;

/** What stands between two pipes of a call. It is expanded when first used, since most branches never are. */
final class Piece {
  /** Expands a range of the text in which the call stands. */
  @FunctionalInterface
  interface Context {
    String expand(int from, int to);
  }

  private final Context context;
  private final int start;
  private final int equals;
  private final int end;
  private @Nullable String name;
  private @Nullable String value;

  private Piece(Context context, int start, int equals, int end) {
    this.context = context;
    this.start = start;
    this.equals = equals;
    this.end = end;
  }

  /** The pieces of a call's inside. There is always one. */
  static List<Piece> split(ScannedText text, int from, int to, Context context) {
    List<Piece> pieces = new ArrayList<>();
    for (int at = from; at <= to;) {
      int pipe = text.find('|', at, to);
      pieces.add(new Piece(context, at, text.find('=', at, pipe), pipe));
      at = pipe + 1;
    }
    return pieces;
  }

  /** The pieces by name, the unnamed ones by their position from 1. Of two with one name the last counts. */
  static Map<String, Piece> byName(List<Piece> pieces) {
    Map<String, Piece> named = new LinkedHashMap<>();
    int position = 0;
    for (Piece piece : pieces) {
      named.put(piece.isNamed() ? piece.name() : Integer.toString(++position), piece);
    }
    return named;
  }

  boolean isNamed() {
    return equals < end;
  }

  /** What precedes the equals sign, without comments or surrounding space. */
  String name() {
    return bare(writtenName());
  }

  /** What follows the equals sign, or all where there is none, with its comments and space. */
  String value() {
    if (value == null) {
      value = context.expand(isNamed() ? equals + 1 : start, end);
    }
    return value;
  }

  /** The value as a template gets it: only an unnamed one keeps its surrounding space. */
  String argument() {
    return isNamed() ? bare(value()) : InclusionTags.withoutComments(value());
  }

  /** The whole piece, for a call in which an equals sign means nothing. */
  String whole() {
    return isNamed() ? writtenName() + "=" + value() : value();
  }

  /** The whole piece without comments or surrounding space. */
  String text() {
    return bare(whole());
  }

  String writtenName() {
    if (name == null) {
      name = context.expand(start, equals);
    }
    return name;
  }

  private static String bare(String text) {
    return InclusionTags.withoutComments(text).trim();
  }
}
