package org.kbc.common;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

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

  /** The digest of all that the stream holds, in hexadecimal. */
  public static String hexOf(InputStream in) throws IOException {
    MessageDigest digest = newDigest();
    new DigestInputStream(in, digest).transferTo(OutputStream.nullOutputStream());
    return HexFormat.of().formatHex(digest.digest());
  }

  /** The digest of a file, in hexadecimal. */
  public static String hexOf(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return hexOf(in);
    } catch (IOException e) {
      throw new BadInputException("cannot read " + file + ": " + e.getMessage(), e);
    }
  }

  /** The digest of the text in UTF-8. */
  public static byte[] of(String text) {
    return newDigest().digest(text.getBytes(UTF_8));
  }
}
