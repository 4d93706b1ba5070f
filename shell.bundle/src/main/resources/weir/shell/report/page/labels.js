// Labels beside points, which keep off symbols, one another and, where they can, lines.

const SIDES = [[1, 0], [-1, 0], [0, -1], [0, 1]];
const CORNERS = [[1, -1], [-1, -1], [1, 1], [-1, 1]];

const padded = ([left, top, right, bottom]) => [left - 3, top - 1, right + 3, bottom + 1];

const overlap = (a, b) => a[0] < b[2] && a[2] > b[0] && a[1] < b[3] && a[3] > b[1];

/** Whether the line between two spots passes through a box. */
function crosses([[x0, y0], [x1, y1]], box) {
  if (!overlap([Math.min(x0, x1), Math.min(y0, y1), Math.max(x0, x1), Math.max(y0, y1)], box)) return false;
  const [left, top, right, bottom] = box;
  const side = (x, y) => (x1 - x0) * (y - y0) - (y1 - y0) * (x - x0);
  return side(left, top) * side(right, bottom) < 0 || side(left, bottom) * side(right, top) < 0;
}

/** Writes each label on the free side that the fewest lines cross. One without a free side is left out. */
function labeller(parent, [left, top, right, bottom], size, lines) {
  const taken = [];
  const isFree = (box) =>
    box[0] >= left && box[2] <= right && box[1] >= top && box[3] <= bottom &&
    !taken.some((other) => overlap(box, other));
  const crossings = (box) => d3.sum(lines, (line) => crosses(line, box));
  return {
    avoid: (x, y, radius) => taken.push([x - radius, y - radius, x + radius, y + radius]),
    place(text, x, y, gap, sides, fill = INK) {
      const width = widthOf(text, size);
      const boxes = sides
        .map(([across, down]) => {
          const reach = across && down ? gap * 0.85 : gap;
          return [x + across * reach + ((across - 1) * width) / 2, y + down * reach + ((down - 1) * size) / 2];
        })
        .map(([x0, y0]) => [x0, y0, x0 + width, y0 + size]);
      const box = d3.least(boxes.filter(isFree), (free) => crossings(padded(free)));
      if (!box) return;
      taken.push(padded(box));
      // The halo is a text of its own, since not every SVG reader knows paint-order.
      const halo = { stroke: "white", "stroke-width": 3, "stroke-linejoin": "round", "aria-hidden": true };
      for (const look of [halo, { fill }]) write(parent, text, box[0], box[3] - 2, { "font-size": size, ...look });
    },
  };
}
