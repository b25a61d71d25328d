package org.kbc.source.live;

import org.kbc.common.BadInputException;

/** The wiki wants the user's contact in every request, and none that could reach them was given. Nothing was sent. */
public final class MissingContactException extends BadInputException {
  private static final long serialVersionUID = 1L;

  public MissingContactException(String host) {
    super(host + " asks every client for a contact: give your e-mail address, URL or wiki user page, as in"
        + " --contact you@example.org");
  }
}
