package org.kbc.learn.label;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kbc.common.BadInputException;
import org.kbc.model.MarkedSentence;
import org.kbc.model.bert.Head;

/** A sentence with its entities marked, and their SemEval-2010 Task 8 relation. */
public record LabelledSentence(String marked, String relation) {
  private static final Pattern NUMBERED = Pattern.compile("\\d+\\s+\"(.*)\"");

  /** Reads a file in the task's format: a numbered sentence, its label, and an optional comment. */
  public static List<LabelledSentence> read(Path file) {
    List<LabelledSentence> sentences = new ArrayList<>();
    Deque<String> unlabelled = new ArrayDeque<>();
    LabelFiles.forEachLine(file, line -> {
      Matcher numbered = NUMBERED.matcher(line);
      if (!unlabelled.isEmpty()) {
        String relation = LabelFiles.oneOf(Head.RELATION.labels(), label -> label, "relation", line);
        sentences.add(new LabelledSentence(unlabelled.pop(), relation));
      } else if (numbered.matches()) {
        String marked = numbered.group(1).replaceAll("<(/?)e([12])>", "[$1E$2]");
        MarkedSentence.parse(marked);
        unlabelled.push(marked);
      } else if (!line.startsWith("Comment")) {
        throw new BadInputException("expected a number and a quoted sentence");
      }
    });
    if (!unlabelled.isEmpty()) {
      throw new BadInputException(file + " ends with a sentence that has no label");
    }
    return sentences;
  }
}
