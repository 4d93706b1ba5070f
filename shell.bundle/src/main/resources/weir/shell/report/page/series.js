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
  return [`${series.name} ${point.label}`, amount("x"), amount("y"), point.settled ? "" : "NOT SETTLED"].join("\n").trim();
}

function drawPoints(group, series, { x, y, panel, shift }) {
  const bar = { stroke: colour(series.style), "stroke-width": 1, fill: "none" };
  for (const point of series.points.filter(isDrawn)) {
    const [across, up] = [x(point.x), y(point.y) + shift];
    if (point.yMargin) {
      const [low, high] = [y(point.y - point.yMargin), y(point.y + point.yMargin)];
      add(group, "path", { ...bar, d: `M${across},${low}V${high}m-3,0h6M${across - 3},${low}h6` });
    }
    if (point.xMargin) {
      const [low, high] = [x(point.x - point.xMargin), x(point.x + point.xMargin)];
      add(group, "path", { ...bar, d: `M${low},${up}H${high}m0,-3v6M${low},${up - 3}v6` });
    }
    hint(symbol(group, series.style, across, up, { hollow: !point.settled }), describe(series, point, panel));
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
