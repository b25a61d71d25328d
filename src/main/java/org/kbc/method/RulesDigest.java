package org.kbc.method;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kbc.common.Sha256;

/**
 * Digests all that decides an analysis, but for the weights. It reads sources, since class files differ by compiler
 * and the Spark job's are rewritten. Comments and layout are left out: mending one should not cost anyone a cache.
 */
public final class RulesDigest {
  /** Paths below org/kbc. Of {@code source} only the top level reads pages; the rest finds them. */
  private static final Pattern COVERED =
      Pattern.compile("(article|html|wikitext|phrase|component|model|method)/.*|source/[^/]*");
  private static final List<String> LIBRARIES =
      List.of("jsoup", "corenlp", "wordnet", "djl", "pytorch", "tokenizers", "onnxruntime");

  /** A comment, or as group 1 a text block, string, character, word or other sign. */
  private static final Pattern TOKEN = Pattern.compile("//[^\\n]*+|/\\*.*?\\*/|("
      + "\"\"\"(?:[^\"\\\\]++|\\\\.|\"(?!\"\"))*+\"\"\"|\"(?:[^\"\\\\]++|\\\\.)*+\"|'(?:[^'\\\\]|\\\\.)++'|\\w++|\\S)",
      Pattern.DOTALL);
  private static final int DIGEST_BYTES = 6;

  private final MessageDigest digest = Sha256.newDigest();

  private RulesDigest() { }

  /** For the build: writes the digest of the checkout {@code args[0]} to the file {@code args[1]}. */
  public static void main(String[] args) throws IOException {
    Files.writeString(Path.of(args[1]), ofCheckout(Path.of(args[0])));
  }

  static boolean isCheckout(Path folder) {
    return Files.exists(folder.resolve("src/main/java/org/kbc/method/RulesDigest.java"));
  }

  static boolean covers(String pathBelowKbc) {
    return COVERED.matcher(pathBelowKbc).matches();
  }

  static String ofCheckout(Path checkout) throws IOException {
    RulesDigest rules = new RulesDigest();
    rules.addFiles(checkout.resolve("src/main/java"));
    rules.addFiles(checkout.resolve("src/main/resources"));
    String pom = Files.readString(checkout.resolve("pom.xml"));
    for (String library : LIBRARIES) {
      Matcher version = Pattern.compile("<" + library + "\\.version>[^<]*").matcher(pom);
      if (!version.find()) {
        throw new IOException("pom.xml has no property " + library + ".version");
      }
      rules.add(version.group());
    }
    return rules.hex();
  }

  /** For classes that Maven did not build and that lie apart from their sources. It holds on this machine only. */
  static String ofClasses(Path folder) throws IOException {
    RulesDigest rules = new RulesDigest();
    rules.addFiles(folder);
    return rules.hex();
  }

  private void addFiles(Path root) throws IOException {
    Path kbc = root.resolve("org/kbc");
    List<String> names;
    try (Stream<Path> files = Files.walk(kbc)) {
      names = files.filter(Files::isRegularFile)
          .map(file -> kbc.relativize(file).toString().replace('\\', '/'))
          // Editors and file managers leave hidden files and backups about.
          .filter(name -> covers(name) && !name.contains("/.") && !name.endsWith("~")).sorted().toList();
    }
    for (String name : names) {
      // Git may check text out with the platform's line ends.
      String content = Files.readString(kbc.resolve(name), ISO_8859_1).replace("\r\n", "\n");
      add(name);
      add(name.endsWith(".java") ? code(content) : content);
    }
  }

  private static String code(String source) {
    return TOKEN.matcher(source).results().map(token -> token.group(1)).filter(Objects::nonNull)
        .collect(Collectors.joining(" "));
  }

  private void add(String part) {
    digest.update((part.length() + ":" + part).getBytes(UTF_8));
  }

  private String hex() {
    return HexFormat.of().formatHex(digest.digest(), 0, DIGEST_BYTES);
  }
}
