package org.pulsebench.internal.plots;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.pulsebench.internal.markup.Element;

/** One panel of SVG, styled by attributes alone so that it looks the same when saved. */
final class Plot {
  static final String INK = "#1f2933";
  static final String GREY = "#66727f";
  static final int PANEL_WIDTH = 290;
  static final int PANEL_HEIGHT = 250;
  static final int WIDE_WIDTH = 580;

  private static final int TOP = 40;
  private static final int BOTTOM = 40;
  private static final int RIGHT = 14;
  private static final int ROW_HEIGHT = 24;
  private static final double CHARACTER_WIDTH = 6.4;
  private static final int LONGEST_LABEL = 40;

  /** Points are merged on a grid this fine, which bounds a plot's size however many there are. */
  private static final int CELL_PIXELS = 2;

  private static final int DENSITY_LEVELS = 4;
  private static final int FEW_POINTS = 200;

  private final PlotAxis x;
  private final PlotAxis y;
  private final int width;
  private final int height;
  private final int left;
  private final List<Element> marks = new ArrayList<>();

  Plot(PlotAxis x, PlotAxis y, int width, int height) {
    this.x = x;
    this.y = y;
    this.width = width;
    this.height = height;
    int longest =
        y.ticks().stream()
            .mapToInt(tick -> shortened(tick.text(), LONGEST_LABEL).length())
            .max()
            .orElse(0);
    left = (int) (Math.max(4, longest) * CHARACTER_WIDTH) + (y.label().isEmpty() ? 14 : 26);
  }

  static Plot panel(PlotAxis x, PlotAxis y) {
    return new Plot(x, y, PANEL_WIDTH, PANEL_HEIGHT);
  }

  static Plot rows(PlotAxis x, List<String> names) {
    return new Plot(
        x, PlotAxis.rows(names), WIDE_WIDTH, TOP + BOTTOM + ROW_HEIGHT * Math.max(1, names.size()));
  }

  /** Leaves a gap at a value that is not finite. */
  Element line(double[] xs, double[] ys, String colour, double thickness) {
    StringBuilder path = new StringBuilder();
    for (int i = 0; i < xs.length; i++) {
      if (Double.isFinite(ys[i])) {
        path.append(i > 0 && Double.isFinite(ys[i - 1]) ? 'L' : 'M')
            .append(pixels(px(xs[i])))
            .append(' ')
            .append(pixels(py(ys[i])));
      }
    }
    return mark(
        Element.of("path")
            .with("d", path.toString())
            .with("fill", "none")
            .with("stroke", colour)
            .with("stroke-width", pixels(thickness))
            .with("stroke-linejoin", "round"));
  }

  Element segment(double x1, double y1, double x2, double y2, String colour, double thickness) {
    return line(new double[] {x1, x2}, new double[] {y1, y2}, colour, thickness);
  }

  Element horizontal(double at) {
    return segment(x.min(), at, x.max(), at, INK, 0.8);
  }

  Element vertical(double at) {
    return segment(at, y.min(), at, y.max(), INK, 0.8);
  }

  void dot(double atX, double atY, String colour, boolean filled) {
    mark(
        Element.of("circle")
            .with("cx", pixels(px(atX)))
            .with("cy", pixels(py(atY)))
            .with("r", 4)
            .with("fill", filled ? colour : "#fff")
            .with("stroke", colour)
            .with("stroke-width", "1.5"));
  }

  void bar(double from, double to, double top, String colour) {
    mark(
        Element.of("rect")
            .with("x", pixels(px(from)))
            .with("y", pixels(py(top)))
            .with("width", pixels(px(to) - px(from) - 0.6))
            .with("height", pixels(py(0) - py(top)))
            .with("fill", colour));
  }

  /** Text above a point, on the side that has more room. */
  void label(double atX, double atY, String text) {
    boolean leftward = x.share(atX) > 0.7;
    mark(
        text(
            px(atX) + (leftward ? -6 : 6),
            py(atY) - 6,
            shortened(text, LONGEST_LABEL),
            leftward ? "end" : "start"));
  }

  /** Any number of points. Where they pile up, they are darker. */
  void cloud(double[] xs, double[] ys, String colour, int diameter) {
    SortedMap<Integer, Integer> counts = new TreeMap<>();
    for (int i = 0; i < xs.length; i++) {
      counts.merge(
          (int) Math.round(py(ys[i]) / CELL_PIXELS) * width
              + (int) Math.round(px(xs[i]) / CELL_PIXELS),
          1,
          Integer::sum);
    }
    double faintest = xs.length < FEW_POINTS ? 0.8 : 0.4;
    SortedMap<Integer, StringBuilder> paths = new TreeMap<>();
    counts.forEach(
        (cell, count) ->
            paths
                .computeIfAbsent(
                    Math.min(DENSITY_LEVELS - 1, (int) Math.ceil(Math.log(count) / Math.log(3))),
                    level -> new StringBuilder())
                .append('M')
                .append(cell % width * CELL_PIXELS)
                .append(' ')
                .append(cell / width * CELL_PIXELS)
                .append("h0"));
    paths.forEach(
        (level, path) ->
            mark(
                Element.of("path")
                    .with("d", path.toString())
                    .with("stroke", colour)
                    .with("stroke-width", diameter)
                    .with("stroke-linecap", "round")
                    .with("stroke-opacity", pixels(Math.min(1, faintest + 0.2 * level)))));
  }

  /** The finished figure. The caution stands in it, so that it goes wherever the figure goes. */
  Element svg(String title, String subtitle, String caution) {
    Element svg =
        Element.of("svg")
            .with("xmlns", "http://www.w3.org/2000/svg")
            .with("viewBox", "0 0 " + width + " " + height)
            .with("width", width)
            .with("height", height)
            .with("role", "img")
            .with("aria-label", title + ": " + (y.label() + " " + x.label()).strip())
            .with("font-family", "Helvetica, Arial, sans-serif")
            .with("font-size", 11)
            .with("fill", INK)
            .add(
                Element.of("rect").with("width", width).with("height", height).with("fill", "#fff"))
            .add(
                text(
                        4,
                        14,
                        shortened(title, (int) (width / CHARACTER_WIDTH) - 2 - caution.length()),
                        "start")
                    .with("font-weight", "bold")
                    .with("font-size", 12))
            .add(text(4, 29, subtitle, "start").with("fill", GREY))
            .add(text(width - 4, 14, caution, "end").with("fill", "#9a4a00").with("font-size", 10));
    return svg.add(axes()).add(marks);
  }

  private List<Element> axes() {
    List<Element> parts = new ArrayList<>();
    StringBuilder grid = new StringBuilder();
    int bottom = height - BOTTOM;
    for (PlotAxis.Tick tick : x.ticks()) {
      grid.append('M')
          .append(pixels(px(tick.at())))
          .append(' ')
          .append(TOP)
          .append('V')
          .append(bottom);
      parts.add(text(px(tick.at()), bottom + 15, tick.text(), "middle"));
    }
    for (PlotAxis.Tick tick : y.ticks()) {
      grid.append('M')
          .append(left)
          .append(' ')
          .append(pixels(py(tick.at())))
          .append('H')
          .append(width - RIGHT);
      parts.add(text(left - 6, py(tick.at()) + 4, shortened(tick.text(), LONGEST_LABEL), "end"));
    }
    parts.add(Element.of("path").with("d", grid.toString()).with("stroke", "#e6e9ed"));
    parts.add(
        Element.of("path")
            .with("d", "M" + left + " " + TOP + "V" + bottom + "H" + (width - RIGHT))
            .with("fill", "none")
            .with("stroke", GREY));
    parts.add(text((left + width - RIGHT) / 2.0, height - 8, x.label(), "middle"));
    parts.add(
        text(-(TOP + bottom) / 2.0, 13, y.label(), "middle").with("transform", "rotate(-90)"));
    return parts;
  }

  private Element mark(Element mark) {
    marks.add(mark);
    return mark;
  }

  private double px(double value) {
    return left + x.share(value) * (width - left - RIGHT);
  }

  private double py(double value) {
    return height - BOTTOM - y.share(value) * (height - TOP - BOTTOM);
  }

  private static Element text(double atX, double atY, String text, String anchor) {
    return Element.of("text", text)
        .with("x", pixels(atX))
        .with("y", pixels(atY))
        .with("text-anchor", anchor);
  }

  private static String pixels(double value) {
    return Double.toString(Math.round(10 * value) / 10.0);
  }

  /** Keeps both ends, since long names tend to differ at the last. */
  private static String shortened(String text, int longest) {
    return text.length() <= longest
        ? text
        : text.substring(0, longest / 2)
            + "\u2026"
            + text.substring(text.length() - longest / 2 + 1);
  }
}
