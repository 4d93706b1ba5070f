// The ways to draw a series, by its form. Each draws into a panel, and draws its sample for the legend.

const isDrawn = (point) => point.x != null && point.y != null;

const stroke = (style, width = 1.6) => ({
  fill: "none",
  stroke: colour(style),
  "stroke-width": width,
  "stroke-dasharray": dash(style),
  "stroke-linejoin": "round",
});

const BOUND_STROKE = { fill: "none", stroke: INK, "stroke-width": 1.5, "stroke-dasharray": "0.1 4", "stroke-linecap": "round" };

const pathOf = (series, { x, y }) =>
  d3.line((point) => x(point.x), (point) => y(point.y)).defined(isDrawn).digits(2)(series.points);

function describe(series, point, panel) {
  const amount = (along) => {
    if (panel[along].scale === "NAMES") return panel[along].names[point[along]];
    const margin = point[`${along}Margin`];
    return `${panel[along].label}: ${figure(point[along])}${margin ? ` ± ${figure(margin)}` : ""}`;
  };
  return [`${series.name} ${point.label}`, amount("x"), amount("y"), point.trouble].join("\n").trim();
}

/** The lines of a point's intervals. An end that is cut off at the edge of the panel has no cap. */
function intervalsOf(point, { x, y, shift = 0 }) {
  const [across, up] = [x(point.x), y(point.y) + shift];
  const bar = (scale, mean, margin, spot) => {
    if (!margin) return [];
    const ends = [mean - margin, mean + margin];
    const caps = ends.filter((end) => end >= scale.domain()[0]);
    return [ends.map((end) => spot(scale(end), 0)), ...caps.map((end) => [spot(scale(end), -3), spot(scale(end), 3)])];
  };
  return [
    ...bar(x, point.x, point.xMargin, (at, aside) => [at, up + aside]),
    ...bar(y, point.y, point.yMargin, (at, aside) => [across + aside, at]),
  ];
}

/** The straight lines of a series that a label should keep off. */
function linesOf(series, scales) {
  const { x, y } = scales;
  const drawn = series.points.filter(isDrawn);
  const levels = series.form === "BOUND" ? series.points.filter((point) => point.x == null) : [];
  return [
    ...(series.form === "JOINED" ? d3.pairs(drawn.map((point) => [x(point.x), y(point.y)])) : []),
    ...levels.map((level) => x.range().map((end) => [end, y(level.y)])),
    ...drawn.flatMap((point) => intervalsOf(point, scales)),
  ];
}

function drawPoints(group, series, scales) {
  const { x, y, panel, shift } = scales;
  for (const point of series.points.filter(isDrawn)) {
    const d = intervalsOf(point, scales).map((line) => d3.line().digits(2)(line)).join("");
    if (d) add(group, "path", { d, stroke: colour(series.style), fill: "none" });
    const mark = symbol(group, series.style, x(point.x), y(point.y) + shift, { hollow: Boolean(point.trouble) });
    hint(mark, describe(series, point, panel));
  }
}

/** A part of a bar. Its hatching is drawn as lines, which need no shared definition. */
function drawBar(group, style, left, middle, width) {
  const bar = add(group, "g", { transform: `translate(${left},${middle - 7})` });
  add(bar, "rect", { width, height: 14, fill: colour(style) });
  const strokes = d3.range(1, width - 7, 6).map((at) => (style === 1 ? `M${at},14l7,-14` : `M${at + 3},0v14`));
  if (style > 0) add(bar, "path", { d: strokes.join(""), stroke: "white", "stroke-opacity": 0.6 });
  return bar;
}

const FORMS = {
  CURVE: {
    draw(group, series, scales) {
      hint(add(group, "path", { ...stroke(series.style, 1.4), d: pathOf(series, scales) }), series.name);
      if (series.points.length === 1) drawPoints(group, series, scales);
    },
    sample: (group, series) => add(group, "path", { ...stroke(series.style), d: "M0,0H28" }),
  },
  JOINED: {
    draw(group, series, scales) {
      add(group, "path", { ...stroke(series.style), d: pathOf(series, scales) });
      drawPoints(group, series, scales);
    },
    sample(group, series) {
      FORMS.CURVE.sample(group, series);
      FORMS.POINTS.sample(group, series);
    },
  },
  POINTS: {
    draw: drawPoints,
    sample: (group, series) => symbol(group, series.style, 14, 0),
  },
  BOUND: {
    draw(group, series, scales) {
      const { x, y } = scales;
      for (const point of series.points) {
        if (point.x == null && point.y != null) {
          add(group, "path", { ...BOUND_STROKE, d: `M${x.range()[0]},${y(point.y)}H${x.range()[1]}` });
        } else if (isDrawn(point) && scales.panel.y.scale === "NAMES") {
          add(group, "path", { ...BOUND_STROKE, d: `M${x(point.x)},${y(point.y - 0.45)}V${y(point.y + 0.45)}` });
        } else if (isDrawn(point)) {
          add(group, "circle", { cx: x(point.x), cy: y(point.y), r: 1.6, fill: SOFT });
        }
      }
      if (scales.panel.y.scale !== "NAMES") add(group, "path", { ...BOUND_STROKE, d: pathOf(series, scales) });
    },
    sample: (group) => add(group, "path", { ...BOUND_STROKE, d: "M0,0H28" }),
  },
  // A bar's point is where it ends, so each part begins where the series before it ended.
  BARS: {
    draw(group, series, { x, y, panel }) {
      const before = panel.series[panel.series.indexOf(series) - 1];
      series.points.forEach((point, row) => {
        if (!isDrawn(point)) return;
        const from = before?.points[row].x ?? 0;
        const bar = drawBar(group, series.style, x(from), y(point.y), x(point.x) - x(from));
        hint(bar, `${series.name}: ${figure(point.x - from)}`);
      });
    },
    sample: (group, series) => drawBar(group, series.style, 0, 0, 28),
  },
};
