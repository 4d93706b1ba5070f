// Scales and axes of a chart's panel.

const WIDE_RANGE = 10;

/** The numbers that a panel shows along "x" or "y": of points, or of their intervals' ends too. */
function valuesOf(panel, along, withMargins) {
  const margin = (point) => (withMargins && point[`${along}Margin`]) || 0;
  return panel.series
    .flatMap((series) => series.points)
    .filter((point) => point[along] != null)
    .flatMap((point) => [point[along] - margin(point), point[along] + margin(point)]);
}

/** Whether values span a wide range, and lie more evenly on a logarithmic scale. */
function suitsLog(values) {
  const sorted = d3.sort(new Set(values));
  if (!(sorted[0] > 0 && sorted.at(-1) / sorted[0] >= WIDE_RANGE)) return false;
  const widestGap = (list) => d3.max(d3.pairs(list, (a, b) => b - a)) / (list.at(-1) - list[0]);
  return widestGap(sorted.map(Math.log)) <= widestGap(sorted);
}

/** Axes with one label share their range within a row, and their kind within a chart. */
function scaleOf(panel, along, range) {
  const axis = panel[along];
  if (axis.scale === "NAMES") {
    return d3.scaleLinear([axis.names.length - 0.5, -0.5], range);
  }
  const alike = (panels) => panels.filter((other) => other[along].label === axis.label);
  const means = alike(panel.row).flatMap((other) => valuesOf(other, along, false));
  const ends = alike(panel.row).flatMap((other) => valuesOf(other, along, true));
  if (axis.scale === "SLOTS") {
    const last = d3.max(alike(panel.all).flatMap((other) => valuesOf(other, along, false)));
    // The last point stands in the middle of its stretch of slots.
    return d3.scaleLinear([0, Math.ceil(last * 1.005) || 1], range);
  }
  if (axis.scale !== "FROM_ZERO" && alike(panel.all).every((other) => suitsLog(valuesOf(other, along, false)))) {
    // The wide interval of a few seeds must not squeeze the means together.
    const [low, high] = [Math.max(d3.min(ends), d3.min(means) / 3), d3.max(ends)];
    const room = (high / low) ** 0.05;
    const scale = d3.scaleLog([low / room, high * room], range).clamp(true);
    return Object.assign(scale, { isLog: true });
  }
  let [low = 0, high = 1] = d3.extent(ends);
  const room = (high - low) * 0.06 || Math.abs(high) * 0.1 || 1;
  const floor = d3.min(means) < 0 ? -Infinity : 0;
  low = axis.scale === "FROM_ZERO" ? 0 : Math.max(floor, low - room);
  const scale = d3.scaleLinear([low, high + room], range).clamp(true);
  return axis.scale === "FROM_ZERO" ? scale.nice() : scale;
}

function ticksOf(panel, along, scale, count) {
  const axis = panel[along];
  if (axis.scale === "NAMES") return axis.names.map((name, at) => ({ at, label: shorten(name, panel.roomForNames) }));
  let values = scale.ticks(count);
  let format = scale.tickFormat(count);
  if (scale.isLog) {
    const decades = Math.log10(scale.domain()[1] / scale.domain()[0]);
    const digits = decades > 2.5 ? "1" : "125";
    values = scale.ticks(20).filter((value) => digits.includes(value.toExponential()[0]));
    values = values.filter((_, i) => i % Math.ceil(values.length / 8) === 0);
    format = figure;
  } else if (axis.scale === "SLOTS") {
    values = values.filter(Number.isInteger);
    format = figure;
  }
  if (axis.scale === "SWEPT") {
    const swept = d3.sort(new Set(valuesOf(panel, along, false)));
    const apart = (a, b) => scale(b) - scale(a) > (widthOf(figure(a)) + widthOf(figure(b))) / 2 + 6;
    if (d3.pairs(swept, apart).every(Boolean)) [values, format] = [swept, figure];
  }
  return values.map((at) => ({ at, label: format(at) }));
}

const axisLabel = (axis, scale) => axis.label + (scale.isLog ? ", log scale" : "");

/** The room that the vertical axis of a panel needs on its left. */
function leftMargin(panel) {
  const ticks = ticksOf(panel, "y", scaleOf(panel, "y", [200, 0]), 5);
  return (d3.max(ticks, (tick) => widthOf(tick.label)) ?? 0) + (panel.y.label ? 36 : 18);
}

/** Draws the grid and both axes within a box, and returns the scales. */
function drawAxes(group, panel, [left, top, right, bottom], showsNames) {
  const x = scaleOf(panel, "x", [left, right]);
  const y = scaleOf(panel, "y", [bottom, top]);
  const xTicks = ticksOf(panel, "x", x, Math.max(3, (right - left) / 85));
  const yTicks = ticksOf(panel, "y", y, 5);
  const named = panel.y.scale === "NAMES";
  for (const { at } of named ? xTicks : []) {
    add(group, "path", { d: `M${x(at)},${top}V${bottom}`, stroke: GRID });
  }
  for (const { at } of named ? yTicks.slice(1) : yTicks) {
    add(group, "path", { d: `M${left},${y(named ? at - 0.5 : at)}H${right}`, stroke: GRID });
  }
  const axis = (along, kind, ticks, transform, labelled) =>
    add(group, "g", { class: along, transform })
      .call(
        kind.tickSizeOuter(0).tickSizeInner(4).offset(0)
          .tickValues(ticks.map((tick) => tick.at))
          .tickFormat((_, i) => (labelled ? ticks[i].label : "")),
      )
      .attr("font-size", null)
      .attr("font-family", null);
  axis("x", d3.axisBottom(x), xTicks, `translate(0,${bottom})`, true);
  axis("y", d3.axisLeft(y), yTicks, `translate(${left},0)`, showsNames || !named);
  const centred = { "text-anchor": "middle", "font-size": 13 };
  write(group, shorten(axisLabel(panel.x, x), right - left + 30, 13), (left + right) / 2, bottom + 36, centred);
  if (panel.y.label) {
    const transform = `translate(${left - panel.margin + 16},${(top + bottom) / 2}) rotate(-90)`;
    write(group, axisLabel(panel.y, y), 0, 0, { ...centred, transform });
  }
  return { x, y };
}
