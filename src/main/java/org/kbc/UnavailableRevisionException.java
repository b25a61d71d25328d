package org.kbc;

import org.kbc.common.BadInputException;

/** An address names a revision that the source cannot give. No other revision is used in its place. */
public final class UnavailableRevisionException extends BadInputException {
  private static final long serialVersionUID = 1L;

  UnavailableRevisionException(long revision, String reason) {
    super("cannot read revision " + revision + ", which the address names: " + reason);
  }
}
