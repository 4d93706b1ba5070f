// A chart: its legend, a grid of panels, and the key to the events that are marked in them.

const MOST_NUMBERED = 12;
const LEAST_PANEL_WIDTH = 400;
const markColour = (mark) => (mark.failure ? ALARM : SOFT);

function drawBadge(group, mark, number, x, y) {
  const look = { fill: markColour(mark) };
  if (mark.failure) add(group, "rect", { x: x - 7, y: y - 7, width: 14, height: 14, ...look });
  else add(group, "circle", { cx: x, cy: y, r: 7.5, ...look });
  write(group, number, x, y + 3.5, { fill: "white", "font-size": 10, "font-weight": "bold", "text-anchor": "middle" });
}

function drawMarks(group, marks, x, top, bottom) {
  let free = -Infinity;
  marks.forEach((mark, index) => {
    const at = x(mark.slot);
    const numbered = index < MOST_NUMBERED;
    const line = add(group, "path", {
      d: `M${at},${top}V${numbered ? bottom : top + 8}`,
      stroke: markColour(mark),
      "stroke-dasharray": numbered && !mark.failure ? "4 3" : null,
    });
    hint(line, `slot ${figure(mark.slot)}: ${mark.text}`);
    if (!numbered) return;
    free = Math.min(Math.max(at, free + 16), x.range()[1] - 16 * (Math.min(marks.length, MOST_NUMBERED) - 1 - index));
    add(group, "path", { d: `M${at},${top}L${free},${top - 5}`, stroke: markColour(mark) });
    drawBadge(group, mark, index + 1, free, top - 12);
  });
}

function drawLabels(group, panel, scales, box) {
  const { x, y } = scales;
  const labels = labeller(group, box, 11, panel.series.flatMap((series) => linesOf(series, scales)));
  const labelled = (series) => series.points.filter((point) => point.label && isDrawn(point));
  panel.series.flatMap(labelled).forEach((point) => labels.avoid(x(point.x), y(point.y), 5));
  for (const series of panel.series) {
    const ink = d3.color(colour(series.style)).darker(0.7).formatHex();
    for (const point of labelled(series)) {
      labels.place(shorten(point.label, 220, 11), x(point.x), y(point.y), 7, [...CORNERS, ...SIDES], ink);
    }
  }
}

function drawPanel(svg, chart, panel, box, showsNames) {
  const [left, top, right, bottom] = box;
  const group = add(svg, "g", { class: "panel" });
  const ground = add(group, "g");
  const scales = drawAxes(group, panel, box, showsNames);
  if (chart.warmup > 0) {
    const width = Math.min(scales.x(chart.warmup), right) - left;
    add(ground, "rect", { x: left, y: top, width, height: bottom - top, fill: "#f4f5f7" });
  }
  drawMarks(group, chart.marks, scales.x, top, bottom);
  // Rivals within one named row stand a little apart, so that none hides another.
  const rivals = panel.y.scale === "NAMES" ? panel.series.filter((series) => series.form === "POINTS") : [];
  for (const series of panel.series) {
    const shift = rivals.includes(series) ? (rivals.indexOf(series) - (rivals.length - 1) / 2) * 8 : 0;
    FORMS[series.form].draw(add(group, "g", { class: "series" }), series, { ...scales, panel, shift });
  }
  drawLabels(group, panel, scales, box);
  if (!panel.series.some((series) => series.points.some(isDrawn))) {
    write(group, "No figures to show", (left + right) / 2, (top + bottom) / 2, { "text-anchor": "middle", fill: SOFT });
  }
}

function legendEntries(chart) {
  const all = chart.panels.flatMap((panel) => panel.series);
  const entries = [...new Map(all.map((series) => [series.name, series])).values()]
    .filter((series) => series.name)
    .map((series) => ({ label: series.name, draw: (group) => FORMS[series.form].sample(group, series) }));
  const troubles = d3.sort(new Set(all.flatMap((series) => series.points.filter(isDrawn).map((point) => point.trouble)).filter(Boolean)));
  if (troubles.length) {
    entries.push({ label: `hollow: ${troubles.join(" or ")}`, draw: (group) => symbol(group, 0, 14, 0, { hollow: true }).attr("stroke", INK) });
  }
  if (chart.warmup > 0) {
    const swatch = { y: -6, width: 28, height: 12, fill: "#f4f5f7", stroke: "#d8dde2" };
    entries.push({ label: "warm-up", draw: (group) => add(group, "rect", swatch) });
  }
  return entries;
}

function markEntries(marks) {
  const entries = marks.slice(0, MOST_NUMBERED).map((mark, index) => ({
    label: `slot ${figure(mark.slot)}: ${mark.text}`,
    width: 20,
    draw: (group) => drawBadge(group, mark, index + 1, 8, 0),
  }));
  const more = marks.length - entries.length;
  return more ? [...entries, { label: `and ${figure(more)} more, as ticks`, width: 0 }] : entries;
}

function heightOf(chart, panel, span) {
  if (panel.y.scale === "NAMES") {
    const rivals = panel.series.filter((series) => series.form === "POINTS").length;
    return panel.y.names.length * Math.max(26, 8 * rivals + 14);
  }
  if (chart.panels.length === 1) return Math.max(260, span * 0.42);
  return chart.columns === 1 ? 190 : 250;
}

/** Draws from a height, and returns the height below. A narrow drawing stacks its panels. */
function drawChart(svg, chart, from) {
  let top = legend(svg, legendEntries(chart), from) + 4;
  const span = spanOf(svg);
  const panels = d3.range(0, chart.panels.length, chart.columns).flatMap((first) => {
    const row = chart.panels.slice(first, first + chart.columns);
    return row.map((panel) => ({ ...panel, row, all: chart.panels, roomForNames: span * 0.4 }));
  });
  const columns = Math.min(chart.columns, Math.floor(span / LEAST_PANEL_WIDTH));
  const margin = d3.max(panels, leftMargin);
  // Names stand once, on the far left. Numbers stand beside each panel.
  const [indent, inner] = panels[0].y.scale === "NAMES" ? [margin - 14, 14] : [0, margin];
  const width = (span - indent) / columns;
  for (const row of d3.range(0, panels.length, columns).map((first) => panels.slice(first, first + columns))) {
    const titled = row.some((panel) => panel.title);
    const upper = top + (titled ? 26 : 8) + (chart.marks.length ? 18 : 0);
    const lower = upper + heightOf(chart, row[0], span);
    row.forEach((panel, column) => {
      const [left, right] = [indent + column * width + inner, indent + (column + 1) * width - 26];
      if (titled) write(svg, shorten(panel.title, right - left), left, top + 16, { "font-weight": "bold" });
      drawPanel(svg, chart, { ...panel, margin }, [left, upper, right, lower], column === 0);
    });
    top = lower + 46;
  }
  return legend(svg, markEntries(chart.marks), top);
}
