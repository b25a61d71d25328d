package org.kbc.method;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.kbc.common.KbcException;

/**
 * The version of the readers, rules and arithmetic that every method shares. It is a {@link RulesDigest digest} of
 * their code, so stored analyses expire with any change to it.
 */
public final class RulesVersion {
  /** Twelve hexadecimal digits, the same on every machine for one commit. */
  public static final String CURRENT = find();

  private RulesVersion() { }

  /** Whether the analyser of this {@link Analyser#id} had other rules, so that its analyses have expired. */
  public static boolean hasExpired(String analyserId) {
    return !analyserId.contains(CURRENT);
  }

  /** The sources come first: an IDE compiles them without renewing what the last Maven build recorded. */
  private static String find() {
    try (InputStream recorded = RulesVersion.class.getResourceAsStream("rules-version.txt")) {
      Path classes = classFolder();
      for (Path folder = classes; folder != null; folder = folder.getParent()) {
        if (RulesDigest.isCheckout(folder)) {
          return RulesDigest.ofCheckout(folder);
        }
      }
      if (recorded != null) {
        return new String(recorded.readAllBytes(), UTF_8);
      }
      if (classes != null) {
        return RulesDigest.ofClasses(classes);
      }
      throw new KbcException("this jar of KBC does not state the version of its rules; build it with Maven");
    } catch (IOException | URISyntaxException e) {
      throw new KbcException("cannot work out the version of the rules: " + e.getMessage(), e);
    }
  }

  /** Null in a jar. */
  private static @Nullable Path classFolder() throws URISyntaxException {
    URL self = RulesVersion.class.getResource("RulesVersion.class");
    return self != null && self.getProtocol().equals("file")
        ? Path.of(self.toURI()).resolve("../../../..").normalize() : null;
  }
}
