package org.kbc.source.folder;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.regex.Pattern;
import org.kbc.article.Title;
import org.kbc.common.KbcException;
import org.kbc.html.HtmlReader;
import org.kbc.html.PageIdentity;
import org.kbc.source.Page;

/**
 * A file of the folder that may hold a page.
 *
 * @param name its path inside the folder, with forward slashes
 */
record SavedFile(FolderFiles folder, String name) {
  /** The original routine keeps each page in a file of this name, in a folder named as the page was asked for. */
  private static final String ORIGINAL_PAGE = "html";
  private static final Pattern EXTENSION = Pattern.compile("(?i)\\.x?html?(\\.gz)?$");
  private static final Pattern SITE_SUFFIX = Pattern.compile("[ _][-–—][ _]Wikipedia.*");
  private static final int HEAD_BYTES = 32 << 10;

  static boolean isPageName(String fileName) {
    return fileName.equals(ORIGINAL_PAGE) || EXTENSION.matcher(fileName).find();
  }

  /** What the page's head says, or failing that the whole page; empty if neither shows a wiki page. */
  Optional<PageIdentity> peek() {
    try {
      Optional<PageIdentity> byHead = HtmlReader.identifyByHead(SavedText.readBeginning(this, HEAD_BYTES));
      return byHead.isPresent() ? byHead : Optional.of(load().identity());
    } catch (IOException | KbcException unreadable) {
      return Optional.empty();
    }
  }

  /** Reads the page, or throws {@link KbcException} with the reason why it is of no use. */
  Loaded load() {
    String html;
    try {
      html = SavedText.read(this);
    } catch (IOException e) {
      throw new KbcException("it cannot be read (" + Faults.describe(e) + ")", e);
    }
    PageIdentity identity = HtmlReader.identify(html)
        .or(() -> titleByName().filter(title -> HtmlReader.isBareContent(html))
            .map(title -> new PageIdentity(title, 0, "", "", Optional.empty(), Optional.empty())))
        .orElseThrow(() -> new KbcException(html.isBlank() ? "it is empty" : "it is not a whole wiki page"));
    return new Loaded(identity, html);
  }

  /** The title that the file's name suggests, which serves only where the page states none. */
  Optional<Title> titleByName() {
    String[] steps = name.split("/");
    String last = steps[steps.length - 1];
    if (last.equals(ORIGINAL_PAGE)) {
      return steps.length > 1 ? Title.fromUrlPath(steps[steps.length - 2]) : Optional.empty();
    }
    return Title.fromUrlPath(SITE_SUFFIX.matcher(EXTENSION.matcher(last).replaceFirst("")).replaceFirst(""));
  }

  boolean isOfOriginalRoutine() {
    return fileName().equals(ORIGINAL_PAGE);
  }

  String fileName() {
    return name.substring(name.lastIndexOf('/') + 1);
  }

  InputStream open() throws IOException {
    return folder.open(name);
  }

  /** The file as messages name it. */
  String location() {
    return folder.location() + "/" + name;
  }

  /** A page in memory. */
  record Loaded(PageIdentity identity, String html) {
    Page page() {
      return new Page(identity.title(), identity.revision(), identity.url(), Page.Markup.HTML, html);
    }
  }
}
