package org.kbc.article;

import java.util.Optional;
import org.kbc.common.BadInputException;

/**
 * A pasted address that names one revision, as with {@code oldid}. Internal.
 *
 * @param title empty where the address names only the revision
 */
public record Permalink(long revision, Optional<Title> title) {
  /** Empty unless the input is such an address. Throws {@link BadInputException} if it leaves the revision in doubt. */
  public static Optional<Permalink> fromUser(String input) {
    String address = Title.asAddress(input);
    return PastedUrl.revision(address).map(revision -> new Permalink(revision, PastedUrl.titleIfAny(address)
        .map(Title::of).filter(title -> title.namespace() >= Namespaces.ARTICLE)));
  }
}
