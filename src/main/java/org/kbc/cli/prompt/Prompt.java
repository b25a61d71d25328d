package org.kbc.cli.prompt;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.kbc.UnresolvedTitleException;
import org.kbc.cli.console.ExitStatus;
import org.kbc.cli.console.Failure;
import org.kbc.cli.console.Messages;
import org.kbc.common.KbcException;
import org.kbc.export.Format;
import org.kbc.export.TerminalText;
import org.kbc.source.live.MissingContactException;
import org.kbc.tree.Result;

/** Reads titles and scores each. Whatever befalls one title, the next is read. */
public final class Prompt {
  private static final String HELP =
      "Type the name of a made thing, or paste its URL. Ctrl-C cancels one; Ctrl-D or quit leaves.";
  private static final String CONTACT_HELP = """
      This wiki asks every client for a contact: an e-mail address, a URL or a wiki user page.
      It is sent with each request, and remembered in the cache for later runs.""";
  /** Longer numbers are likelier to be titles, such as 555. */
  private static final Pattern NUMBER = Pattern.compile("[0-9]{1,2}");

  private final Dialogue dialogue;
  private final Session session;
  private final Format format;
  private final PrintWriter out;
  private final PrintWriter err;
  /** The numbered titles last offered, which the next line may pick from. */
  private List<String> offered = List.of();
  private int scored;
  private int shortfalls;
  private int lastFailure = ExitStatus.BAD_INPUT;

  public Prompt(Dialogue dialogue, Session session, Format format, PrintWriter out, PrintWriter err) {
    this.dialogue = dialogue;
    this.session = session;
    this.format = format;
    this.out = out;
    this.err = err;
  }

  /** Runs to the end of input. A person has seen every failure, so only a script learns of them by the status. */
  public int run() {
    if (dialogue.interactive()) {
      err.println(HELP);
    }
    for (String line = next(); line != null && !line.equals("quit") && !line.equals("exit"); line = next()) {
      if (line.equals("help") || line.equals("?")) {
        err.println(HELP);
      } else if (!line.isEmpty()) {
        answer(line);
      } else if (dialogue.interactive()) {
        offered = List.of();
      }
    }
    if (dialogue.interactive() || shortfalls == 0) {
      return ExitStatus.DONE;
    }
    return scored == 0 ? lastFailure : ExitStatus.PARTIAL;
  }

  static boolean isChoiceNumber(String line) {
    return NUMBER.matcher(line).matches();
  }

  private @Nullable String next() {
    if (out.checkError()) {
      return null;
    }
    String line = dialogue.readLine(offered.isEmpty() ? "kbc> " : "1-" + offered.size() + " or a title> ");
    return line == null ? null : line.strip();
  }

  private void answer(String line) {
    int picked = IntStream.range(0, offered.size()).filter(index -> line.equals(Integer.toString(index + 1)))
        .findFirst().orElse(-1);
    if (picked >= 0) {
      // The title that brought the offer has its answer after all.
      shortfalls--;
      score(offered.get(picked));
    } else if (!offered.isEmpty() && isChoiceNumber(line)) {
      Messages.say(err, "choose a number from 1 to " + offered.size() + ", or type a title");
    } else {
      score(line);
    }
  }

  private void score(String title) {
    offered = List.of();
    try {
      Result result = scoreWithContact(title);
      if (scored++ > 0 && format == Format.TEXT && !dialogue.interactive()) {
        out.print('\n');
      }
      Messages.show(result, format, out, err);
      shortfalls += result.complete() ? 0 : 1;
    } catch (KbcException | CancellationException e) {
      if (e instanceof MissingContactException && !dialogue.interactive()) {
        throw e;
      }
      Failure failure = Failure.of(e);
      shortfalls++;
      lastFailure = failure.status();
      if (e instanceof UnresolvedTitleException unresolved) {
        offer(unresolved);
      } else {
        Messages.say(err, failure.message());
      }
    }
  }

  private Result scoreWithContact(String title) {
    for (boolean asked = false; ; asked = true) {
      try {
        return dialogue.cancellably(() -> session.score(title));
      } catch (MissingContactException e) {
        if (!dialogue.interactive()) {
          throw e;
        }
        if (!asked) {
          err.println(CONTACT_HELP);
        }
        if (!e.fault().isEmpty()) {
          Messages.say(err, e.fault());
        }
        String contact = dialogue.readAside("contact> ");
        if (contact == null || contact.isBlank()) {
          throw e;
        }
        session.rememberContact(contact.strip());
      }
    }
  }

  private void offer(UnresolvedTitleException unresolved) {
    offered = unresolved.candidates();
    Messages.say(err, unresolved.problem() + (offered.isEmpty() ? "" : "; you may mean:"));
    for (int i = 0; i < offered.size(); i++) {
      err.println(String.format(Locale.ROOT, "%4d  %s", i + 1, TerminalText.inert(offered.get(i))));
    }
  }
}
