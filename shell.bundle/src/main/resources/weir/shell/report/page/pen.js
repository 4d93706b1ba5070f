// What all drawings share. Looks are attributes, not CSS, so that a saved SVG keeps them.

const INK = "#1c2228";
const SOFT = "#56616b";
const ALARM = "#a33b00";
const GRID = "#e8ebee";
const FONT = 'Helvetica, Arial, "Liberation Sans", sans-serif';
const SIZE = 12;

// Okabe and Ito's colours without the yellow, which is faint on white. There is one shape more than
// colours, and one dash fewer, so that no look comes round again soon. Dots are kept for the bound.
const COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000"];
const DASHES = [null, "7 3", "8 2.5 2 2.5", "3.5 2.5", "13 3", "8 2 2 2 2 2"];
const SHAPES = [
  ["symbolCircle", 0], ["symbolSquare", 0], ["symbolTriangle", 0], ["symbolSquare", 45],
  ["symbolTriangle", 180], ["symbolCross", 0], ["symbolStar", 0], ["symbolCross", 45],
];

const colour = (style) => COLOURS[style % COLOURS.length];
const dash = (style) => DASHES[style % DASHES.length];

function figure(value) {
  const size = Math.abs(value);
  if (size !== 0 && (size < 1e-4 || size >= 1e9)) return d3.format(".3~e")(value);
  return d3.format(size >= 1000 ? ",.0f" : ".4~r")(value);
}

function add(parent, tag, attributes = {}) {
  const element = parent.append(tag);
  for (const [name, value] of Object.entries(attributes)) element.attr(name, value);
  return element;
}

const write = (parent, text, x, y, attributes = {}) =>
  add(parent, "text", { x, y, ...attributes }).text(text);

const spanOf = (svg) => Number(svg.attr("width"));

const hint = (element, text) => element.append("title").text(text);

const ruler = document.createElement("canvas").getContext("2d");

function widthOf(text, size = SIZE) {
  ruler.font = `${size}px ${FONT}`;
  return ruler.measureText(text).width;
}

/** Cuts the middle out of a text that is too wide: names often differ only at their ends. */
function shorten(text, width, size = SIZE) {
  const letters = [...text];
  let short = text;
  for (let half = Math.min(letters.length >> 1, 200); half > 0 && widthOf(short, size) > width; half--) {
    short = `${letters.slice(0, half).join("")}…${letters.slice(-half).join("")}`;
  }
  return short;
}

function symbol(parent, style, x, y, { hollow = false, area = 44 } = {}) {
  const [shape, turn] = SHAPES[style % SHAPES.length];
  return add(parent, "path", {
    d: d3.symbol(d3[shape], area)(),
    transform: `translate(${x},${y}) rotate(${turn})`,
    fill: hollow ? "white" : colour(style),
    stroke: colour(style),
    "stroke-width": 1.2,
  });
}

/** Sets entries of {label, draw(group)} in lines from a height, and returns the height below. */
function legend(svg, entries, top) {
  let [x, y] = [8, top + 10];
  for (const entry of entries) {
    const label = shorten(entry.label, spanOf(svg) - 50);
    const indent = entry.width ?? 34;
    const width = indent + widthOf(label);
    if (x > 8 && x + width > spanOf(svg)) [x, y] = [8, y + 19];
    const group = add(svg, "g", { transform: `translate(${x},${y})` });
    entry.draw?.(group);
    write(group, label, indent, 4);
    x += width + 18;
  }
  return entries.length ? y + 12 : top;
}
