package org.kbc.source.live;

import org.kbc.common.BadInputException;

/** The wiki wants the user's contact in every request, and none that could reach them was given. Nothing was sent. */
public final class MissingContactException extends BadInputException {
  private static final long serialVersionUID = 1L;

  private final String fault;

  public MissingContactException(String host) {
    this(host, "");
  }

  public MissingContactException(String host, String fault) {
    super((fault.isEmpty() ? "" : fault + ". ") + host
        + " asks every client for a contact: give your own e-mail address, URL or wiki user page with `contact`");
    this.fault = fault;
  }

  /** What is wrong with the contact that was given; empty if none was. */
  public String fault() {
    return fault;
  }
}
