// Labels beside points, which keep off symbols, one another and, where they can, lines.

const SIDES = [[1, 0], [-1, 0], [0, -1], [0, 1]];
const CORNERS = [[1, -1], [-1, -1], [1, 1], [-1, 1]];

const overlap = (a, b) => a[0] < b[2] && a[2] > b[0] && a[1] < b[3] && a[3] > b[1];

/** Whether the line between two spots passes through a box. */
function crosses([[x0, y0], [x1, y1]], box) {
  const [left, top, right, bottom] = box;
  const sides = d3.cross([left, right], [top, bottom], (x, y) => (x1 - x0) * (y - y0) - (y1 - y0) * (x - x0));
  const around = [Math.min(x0, x1), Math.min(y0, y1), Math.max(x0, x1), Math.max(y0, y1)];
  return overlap(around, box) && d3.min(sides) < 0 && d3.max(sides) > 0;
}

/** Writes each label on the free side that the fewest lines cross. One without a free side is left out. */
function labeller(parent, [left, top, right, bottom], size, lines) {
  const taken = [];
  const isFree = (box) =>
    box[0] >= left && box[2] <= right && box[1] >= top && box[3] <= bottom &&
    !taken.some((other) => overlap(box, other));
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
      const box = d3.least(boxes.filter(isFree), (free) => d3.sum(lines, (line) => crosses(line, free)));
      if (!box) return;
      taken.push([box[0] - 3, box[1], box[2] + 3, box[3]]);
      // The halo is a text of its own, since not every SVG reader knows paint-order.
      const halo = { stroke: "white", "stroke-width": 3, "stroke-linejoin": "round", "aria-hidden": true };
      for (const look of [halo, { fill }]) write(parent, text, box[0], box[3] - 2, { "font-size": size, ...look });
    },
  };
}
