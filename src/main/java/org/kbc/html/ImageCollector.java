package org.kbc.html;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jsoup.nodes.Element;
import org.kbc.article.Image;
import org.kbc.article.Namespaces;
import org.kbc.article.Title;

/** Gathers a page's pictures as the walk meets them, and gives each the caption of its figure. Icons are left out. */
final class ImageCollector {
  private static final int MIN_WIDTH = 50;

  /** Pictures in one cell each read its caption anew, so without a bound the time could be quadratic. */
  private static final int MAX_INFOBOX_CAPTIONS = 8;

  private final List<Image> images = new ArrayList<>();

  /** For each open figure, innermost first, the index of its first picture that no caption has yet been offered. */
  private final Deque<Integer> figures = new ArrayDeque<>();

  List<Image> images() {
    return images;
  }

  void beginFigure() {
    figures.push(images.size());
  }

  void endFigure() {
    figures.pop();
  }

  void add(Element img, boolean inInfobox) {
    if (!isIcon(img)) {
      boolean captioned = inInfobox && images.size() < MAX_INFOBOX_CAPTIONS;
      fileOf(img).ifPresent(file -> images.add(new Image(file, captioned ? InfoboxTable.captionBeside(img) : "")));
    }
  }

  void caption(Element caption) {
    if (figures.isEmpty() || figures.getFirst() == images.size()) {
      return;
    }
    String text = VisibleText.of(caption);
    images.subList(figures.pop(), images.size())
        .replaceAll(image -> image.caption().isEmpty() ? new Image(image.file(), text) : image);
    figures.push(images.size());
  }

  private static boolean isIcon(Element img) {
    String width = img.attr("width");
    return !width.isEmpty() && width.length() <= 2 && width.chars().allMatch(Character::isDigit)
        && Integer.parseInt(width) < MIN_WIDTH;
  }

  private static Optional<String> fileOf(Element img) {
    Element parent = img.parent();
    String link = img.hasAttr("resource") || parent == null ? img.attr("resource") : parent.attr("href");
    return WikiUrl.parse(link).title()
        .filter(title -> title.namespace() == Namespaces.FILE)
        .or(() -> uploadedName(WikiUrl.parse(img.attr("src")).path()))
        .map(Title::name);
  }

  /** An upload lies at {@code /a/ab/Name}, and its thumbnails at {@code /a/ab/Name/220px-Name}. */
  private static Optional<Title> uploadedName(String path) {
    String[] segments = path.split("/");
    for (int i = 0; i + 2 < segments.length; i++) {
      if (segments[i].length() == 1 && segments[i + 1].length() == 2 && segments[i + 1].startsWith(segments[i])) {
        return Title.fromUrlPath(segments[i + 2]);
      }
    }
    return Optional.empty();
  }
}
