package org.kbc.export.drawing;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.kbc.common.BadInputException;

/** A drawing as a PNG that knows its size in print. Letters are filled as outlines, so no system font is asked for. */
final class Png {
  private static final int DOTS_PER_INCH = 300;
  private static final double DOTS_PER_POINT = DOTS_PER_INCH / 72.0;
  private static final long DOTS_PER_METRE = Math.round(DOTS_PER_INCH / 0.0254);
  /** In dots. It takes 120 MB to paint so many at a page's width. */
  private static final int MAX_HEIGHT = 20_000;
  private static final String METADATA_FORMAT = "javax_imageio_png_1.0";

  private Png() { }

  static byte[] of(Drawing drawing) {
    if (drawing.height() * DOTS_PER_POINT > MAX_HEIGHT) {
      throw new BadInputException("the figure has too many rows for a PNG; save it as SVG");
    }
    BufferedImage image = paint(drawing);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      IIOMetadata metadata = writer.getDefaultImageMetadata(ImageTypeSpecifier.createFromRenderedImage(image), null);
      metadata.mergeTree(METADATA_FORMAT, chunks(drawing));
      writer.setOutput(out);
      writer.write(new IIOImage(image, null, metadata));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      writer.dispose();
    }
    return bytes.toByteArray();
  }

  private static BufferedImage paint(Drawing drawing) {
    BufferedImage image = new BufferedImage((int) Math.round(drawing.width() * DOTS_PER_POINT),
        (int) Math.round(drawing.height() * DOTS_PER_POINT), BufferedImage.TYPE_3BYTE_BGR);
    Graphics2D graphics = image.createGraphics();
    graphics.setBackground(Color.WHITE);
    graphics.clearRect(0, 0, image.getWidth(), image.getHeight());
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.scale(DOTS_PER_POINT, DOTS_PER_POINT);
    for (Mark mark : drawing.marks()) {
      graphics.setColor(new Color(mark.colour()));
      graphics.fill(shape(mark));
    }
    graphics.dispose();
    return image;
  }

  private static Shape shape(Mark mark) {
    if (mark instanceof Mark.Line line) {
      return new BasicStroke((float) line.thickness(), BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER)
          .createStrokedShape(new Line2D.Double(line.x1(), line.y1(), line.x2(), line.y2()));
    }
    if (mark instanceof Mark.Box box) {
      return new Rectangle2D.Double(box.x(), box.y(), box.width(), box.height());
    }
    if (mark instanceof Mark.Dot dot) {
      return new Ellipse2D.Double(dot.x() - dot.radius(), dot.y() - dot.radius(), 2 * dot.radius(), 2 * dot.radius());
    }
    return letters((Mark.Text) mark);
  }

  private static Shape letters(Mark.Text text) {
    Font font = text.font();
    double start = text.x() - font.width(text.text()) * switch (text.anchor()) {
      case START -> 0;
      case MIDDLE -> 0.5;
      case END -> 1;
    };
    return new AffineTransform(font.size(), 0, 0, font.size(), start, text.y())
        .createTransformedShape(font.face().outline(text.text()));
  }

  private static IIOMetadataNode chunks(Drawing drawing) {
    IIOMetadataNode texts = new IIOMetadataNode("iTXt");
    texts.appendChild(text("Title", drawing.title()));
    texts.appendChild(text("Description", drawing.description()));
    IIOMetadataNode chunks = new IIOMetadataNode(METADATA_FORMAT);
    chunks.appendChild(node("pHYs",
        Map.of("pixelsPerUnitXAxis", DOTS_PER_METRE, "pixelsPerUnitYAxis", DOTS_PER_METRE, "unitSpecifier", "meter")));
    chunks.appendChild(texts);
    return chunks;
  }

  private static IIOMetadataNode text(String keyword, String text) {
    return node("iTXtEntry", Map.of("keyword", keyword, "text", text,
        "compressionFlag", "FALSE", "compressionMethod", 0, "languageTag", "", "translatedKeyword", ""));
  }

  private static IIOMetadataNode node(String name, Map<String, Object> attributes) {
    IIOMetadataNode node = new IIOMetadataNode(name);
    attributes.forEach((attribute, value) -> node.setAttribute(attribute, value.toString()));
    return node;
  }
}
