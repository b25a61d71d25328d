package org.kbc;

import org.kbc.article.Title;
import org.kbc.common.KbcException;

/** The page could not be had, though the source may well hold it. */
public final class UnavailablePageException extends KbcException {
  private static final long serialVersionUID = 1L;

  private final String reason;
  private final boolean temporary;

  UnavailablePageException(Title title, String reason, boolean temporary) {
    super("cannot " + (temporary ? "fetch" : "read") + " \"" + title + "\": " + reason);
    this.reason = reason;
    this.temporary = temporary;
  }

  /** The cause, without the title. */
  public String reason() {
    return reason;
  }

  /** True where the fetch failed and another try may succeed; false where the page is damaged or over a limit. */
  public boolean isTemporary() {
    return temporary;
  }
}
