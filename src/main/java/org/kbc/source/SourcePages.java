package org.kbc.source;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.kbc.article.Title;
import org.kbc.model.bert.Answer;
import org.kbc.wikitext.OtherPages;

/** A source, as the wikitext reader asks it for templates and transcluded pages. */
record SourcePages(PageSource source) implements OtherPages {
  @Override
  public Map<Title, Answer> find(Set<Title> titles) {
    source.expect(titles);
    Map<Title, Answer> answers = new HashMap<>();
    titles.forEach(title -> answers.put(title, answer(title)));
    return answers;
  }

  private Answer answer(Title title) {
    Lookup lookup = source.find(title);
    if (lookup instanceof Lookup.Found found) {
      Page page = found.page();
      return page.markup() == Page.Markup.WIKITEXT
          ? new Answer.Found(page.title(), page.revision(), page.text(), page.revisionDate())
          : new Answer.Unavailable("the source has it only as HTML");
    }
    if (lookup instanceof Lookup.Failed failed) {
      return new Answer.Unavailable(failed.reason());
    }
    return lookup instanceof Lookup.Unreadable unreadable
        ? new Answer.Unavailable(unreadable.reason()) : new Answer.Missing();
  }
}
