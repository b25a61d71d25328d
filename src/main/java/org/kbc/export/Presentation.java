package org.kbc.export;

import org.kbc.tree.Result;

/**
 * How a tree is shown to people. Internal.
 *
 * @param all whether text, figures and the report show every node, or only those that matter most
 * @param width of a figure
 */
public record Presentation(boolean all, Figure.Width width) {
  public static final Presentation USUAL = new Presentation(false, Figure.Width.PAGE);

  public String render(Result result, Format format) {
    return all ? format.renderAll(result) : format.render(result);
  }

  public Figure draw(Result result) {
    return all ? TreeFigure.drawAll(result, width) : TreeFigure.draw(result, width);
  }
}
