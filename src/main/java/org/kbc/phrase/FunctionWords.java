package org.kbc.phrase;

import java.util.Set;

/** Words that say nothing of a subject. WordNet lists many of them as nouns: "in" is an inch, "are" an area. */
final class FunctionWords {
  private static final Set<String> WORDS = Set.of("""
      a an the this that these those it its he his she her they their them we our you who whom whose which what
      is are was were be been being am has have had having do does did done can could may might must shall should will
      would and or nor but so yet if then than as because while when where whether though although however thus
      of in on at to by for from with within without into onto over under above below about after before between among
      through during against across along around behind beyond off out up down near per via like unlike
      no not all any both each either neither every few many more most much less least other others another own same
      several some such only just even still also very well here there now often
      one two three four five six seven eight nine ten use uses used using made make makes making known called
      given found based include includes including""".split("\\s+", -1));

  private FunctionWords() { }

  /** The word must be in lower case. */
  static boolean contains(String word) {
    return WORDS.contains(word);
  }
}
