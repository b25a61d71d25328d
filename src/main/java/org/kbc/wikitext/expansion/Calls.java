package org.kbc.wikitext.expansion;

import java.util.List;
import org.kbc.wikitext.parser.ScannedText;

/** Writes a call out again for the reader, so that what its arguments expanded to cannot be taken for its syntax. */
final class Calls {
  private Calls() { }

  static String template(String name, List<Piece> arguments) {
    StringBuilder call = new StringBuilder("{{").append(name);
    int position = 0;
    boolean numbered = false;
    for (Piece argument : arguments) {
      String value = argument.value();
      call.append('|');
      if (argument.isNamed()) {
        call.append(argument.writtenName()).append('=');
      } else {
        position++;
        numbered = numbered
            || (value.indexOf('=') >= 0 && new ScannedText(value).find('=', 0, value.length()) < value.length());
        call.append(numbered ? position + "=" : "");
      }
      call.append(withoutPipes(value));
    }
    return call.append("}}").toString();
  }

  /** {@code head} is the function's name with its colon and first argument. */
  static String function(String head, List<Piece> arguments) {
    StringBuilder call = new StringBuilder("{{").append(withoutPipes(head));
    arguments.forEach(argument -> call.append('|').append(withoutPipes(argument.whole())));
    return call.append("}}").toString();
  }

  private static String withoutPipes(String value) {
    if (value.indexOf('|') < 0) {
      return value;
    }
    ScannedText text = new ScannedText(value);
    StringBuilder safe = new StringBuilder();
    for (int at = 0; at <= value.length();) {
      int pipe = text.find('|', at, value.length());
      safe.append(value, at, pipe).append(pipe < value.length() ? "{{!}}" : "");
      at = pipe + 1;
    }
    return safe.toString();
  }
}
