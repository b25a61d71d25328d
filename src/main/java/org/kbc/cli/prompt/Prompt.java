package org.kbc.cli.prompt;

import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kbc.UnresolvedTitleException;
import org.kbc.cli.console.Destination;
import org.kbc.cli.console.ExitStatus;
import org.kbc.cli.console.Failure;
import org.kbc.cli.console.Messages;
import org.kbc.common.BadInputException;
import org.kbc.common.KbcException;
import org.kbc.export.Comparison;
import org.kbc.export.Format;
import org.kbc.export.Presentation;
import org.kbc.export.TerminalText;
import org.kbc.source.live.MissingContactException;
import org.kbc.tree.Result;

/** Reads titles and commands, and answers each. Whatever befalls one line, the next is read. */
public final class Prompt {
  private static final String GREETING = "Type the name of a made thing, or paste its URL; help lists the commands.";
  private static final String HELP_ROW = "  %-22s%s%n";
  private static final String CONTACT_HELP = """
      This wiki asks every client for a contact: an e-mail address, a URL or a wiki user page.
      It is sent with each request, and remembered in the cache for later runs.""";
  /** Longer numbers are likelier to be titles, such as 555. */
  private static final Pattern NUMBER = Pattern.compile("[0-9]{1,2}");

  private final Dialogue dialogue;
  private final Session session;
  private final Format format;
  private final Presentation presentation;
  private final PrintWriter out;
  private final PrintWriter err;
  /** What each of the numbered choices last offered would ask for. The next line may pick one. */
  private List<Request> offered = List.of();
  /** The place, among the request's titles, of the one in hand. */
  private int titleInHand;
  private @Nullable Reply last;
  private int answered;
  private int failures;
  private int lastFailure = ExitStatus.BAD_INPUT;

  public Prompt(
      Dialogue dialogue, Session session, Format format, Presentation presentation, PrintWriter out, PrintWriter err) {
    this.dialogue = dialogue;
    this.session = session;
    this.format = format;
    this.presentation = presentation;
    this.out = out;
    this.err = err;
  }

  /** Runs to the end of input. A person has seen every failure, so only a script learns of them by the status. */
  public int run() {
    if (dialogue.interactive()) {
      err.println(GREETING);
    }
    for (String line = next(); line != null && !line.equals("quit") && !line.equals("exit"); line = next()) {
      if (line.equals("help") || line.equals("?")) {
        help();
      } else if (!line.isEmpty()) {
        take(line);
      } else if (dialogue.interactive()) {
        offered = List.of();
      }
    }
    if (dialogue.interactive() || failures == 0) {
      return ExitStatus.DONE;
    }
    return answered == 0 ? lastFailure : ExitStatus.PARTIAL;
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

  private void help() {
    Stream.of(Request.Verb.values()).forEach(verb -> err.printf(HELP_ROW, verb.form, verb.purpose));
    err.printf(HELP_ROW, "help", "list these");
    err.printf(HELP_ROW, "quit", "leave, as Ctrl-D does; Ctrl-C cancels one line");
    err.println("A line that starts with a capital is always a title, as in Save point.");
    err.flush();
  }

  private void take(String line) {
    int picked = IntStream.range(0, offered.size()).filter(index -> line.equals(Integer.toString(index + 1)))
        .findFirst().orElse(-1);
    if (picked >= 0) {
      // The line that brought the offer has its answer after all.
      failures--;
      attempt(offered.get(picked));
    } else if (!offered.isEmpty() && isChoiceNumber(line)) {
      Messages.say(err, "choose a number from 1 to " + offered.size() + ", or type a title");
    } else {
      attempt(Request.of(line));
    }
  }

  private void attempt(Request request) {
    offered = List.of();
    try {
      carryOut(request);
    } catch (KbcException | CancellationException | InvalidPathException e) {
      if (e instanceof MissingContactException && !dialogue.interactive()) {
        throw e;
      }
      Failure failure = Failure.of(e);
      failures++;
      lastFailure = failure.status();
      if (e instanceof UnresolvedTitleException unresolved) {
        offer(unresolved, request);
      } else {
        Messages.say(err, failure.message());
      }
    }
  }

  private void carryOut(Request request) {
    if (request.arguments().isEmpty()) {
      throw new BadInputException("type " + request.verb().form + " to " + request.verb().purpose);
    }
    if (request.verb() == Request.Verb.SAVE) {
      save(request.arguments().get(0));
      return;
    }
    if (!dialogue.interactive()) {
      // Should this line fail, a script's next one must not save an earlier answer in its place.
      last = null;
    }
    show(askingForContact(() -> replyTo(request)));
  }

  private Reply replyTo(Request request) {
    List<String> titles = request.arguments();
    titleInHand = 0;
    if (request.verb() == Request.Verb.EXPLAIN) {
      return session.explain(titles.get(0));
    }
    List<Result> results = new ArrayList<>();
    for (; titleInHand < titles.size(); titleInHand++) {
      results.add(session.score(titles.get(titleInHand)));
    }
    return results.size() == 1 ? new Reply.Scored(results.get(0)) : new Reply.Compared(new Comparison(results));
  }

  private void show(Reply reply) {
    Format shown = reply.formats().contains(format) ? format : Format.TEXT;
    if (answered++ > 0 && shown == Format.TEXT && !dialogue.interactive()) {
      out.print('\n');
    }
    last = reply;
    reply.write(new Destination(null, shown), presentation, out, err);
    failures += reply.complete() ? 0 : 1;
  }

  private void save(String name) {
    if (last == null) {
      throw new BadInputException("there is nothing to save; score, explain or compare something first");
    }
    // No shell stands between to expand it.
    Path file = name.startsWith("~/") ? Path.of(System.getProperty("user.home"), name.substring(2)) : Path.of(name);
    last.write(Destination.of(file, null, last.formats()), presentation, out, err);
  }

  private Reply askingForContact(Supplier<Reply> work) {
    for (boolean asked = false; ; asked = true) {
      try {
        return dialogue.cancellably(work);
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

  private void offer(UnresolvedTitleException unresolved, Request request) {
    List<String> choices = unresolved.candidates();
    offered = choices.stream().map(choice -> request.with(titleInHand, choice)).toList();
    Messages.say(err, unresolved.problem() + (choices.isEmpty() ? "" : "; you may mean:"));
    for (int i = 0; i < choices.size(); i++) {
      err.println(String.format(Locale.ROOT, "%4d  %s", i + 1, TerminalText.inert(choices.get(i))));
    }
    Request.Verb.starting(request.arguments().get(titleInHand))
        .ifPresent(verb -> Messages.say(err, "if you meant the command, its form is: " + verb.form));
  }
}
