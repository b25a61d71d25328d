package org.kbc.common;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

/** The digest that ids and checksums are made with. Internal. */
public final class Sha256 {
  private Sha256() { }

  public static MessageDigest newDigest() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }

  /** The digest of the text in UTF-8. */
  public static byte[] of(String text) {
    return newDigest().digest(text.getBytes(UTF_8));
  }
}
