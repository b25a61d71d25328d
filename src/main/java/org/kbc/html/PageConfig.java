package org.kbc.html;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;

/** The variables, such as {@code wgRevisionId}, that MediaWiki writes as JSON into a script in the head. */
final class PageConfig {
  private static final JsonFactory JSON = new JsonFactory();
  private static final int MAX_VALUE_LENGTH = 4096;

  private final String head;

  PageConfig(String head) {
    this.head = head;
  }

  /** A string, number or truth value as text; empty if the variable is not there. */
  String value(String name) {
    int start = valueStart(name);
    if (start < 0) {
      return "";
    }
    if (head.startsWith("\"", start)) {
      return string(start);
    }
    int end = start;
    while (end < head.length() && (Character.isLetterOrDigit(head.charAt(end)) || head.charAt(end) == '!')) {
      end++;
    }
    // Some releases minify their truth values.
    return switch (head.substring(start, end)) {
      case "!0" -> "true";
      case "!1" -> "false";
      default -> head.substring(start, end);
    };
  }

  /** Whether the variable is a list that holds this plain string. */
  boolean lists(String name, String item) {
    int start = valueStart(name);
    int found = start < 0 ? -1 : head.indexOf('"' + item + '"', start);
    return found >= 0 && found < head.indexOf(']', start);
  }

  private int valueStart(String name) {
    String key = '"' + name + "\":";
    int at = head.indexOf(key);
    if (at < 0) {
      return -1;
    }
    at += key.length();
    while (at < head.length() && Character.isWhitespace(head.charAt(at))) {
      at++;
    }
    return at;
  }

  private String string(int start) {
    String rest = head.substring(start, Math.min(head.length(), start + MAX_VALUE_LENGTH));
    try (JsonParser parser = JSON.createParser(rest)) {
      return parser.nextToken() == JsonToken.VALUE_STRING ? parser.getText() : "";
    } catch (IOException malformed) {
      return "";
    }
  }
}
