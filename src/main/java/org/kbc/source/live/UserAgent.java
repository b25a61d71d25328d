package org.kbc.source.live;

import java.util.Objects;
import okhttp3.OkHttp;

/** The header in the form of Wikimedia's User-Agent policy: {@code name/version (contact) library/version}. */
final class UserAgent {
  private UserAgent() { }

  /**
   * Wikimedia counts requests by contact, so there is no default one: all users would share its quota.
   *
   * @throws MissingContactException if the wiki is Wikimedia's and the contact will not do
   */
  static String of(WikiAddress wiki, String contact) {
    String written = Contact.forHeader(contact, wiki);
    String version = Objects.requireNonNullElse(UserAgent.class.getPackage().getImplementationVersion(), "0");
    return "KBC/" + version + (written.isEmpty() ? "" : " (" + written + ")") + " okhttp/" + OkHttp.VERSION;
  }
}
