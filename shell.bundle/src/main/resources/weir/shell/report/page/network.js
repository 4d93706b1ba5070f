// A network: what each VM runs and how busy it is, and the load of each link.

const MOST_DETAILED = 80;
const MOST_NAMED = 250;
const MOST_INSTANCES = 8;
const DOWN_STROKE = { stroke: ALARM, "stroke-width": 1.2, "stroke-dasharray": "4 4" };
const percent = d3.format(".1~%");

function drawGauge(group, x, y, radius, share, guessed) {
  const look = { fill: "white", stroke: guessed ? SOFT : "#c9cfd5", "stroke-dasharray": guessed ? "2 2" : null };
  add(group, "circle", { cx: x, cy: y, r: radius, ...look });
  const d = d3.arc()({ innerRadius: radius - 1.6, outerRadius: radius + 1, startAngle: 0, endAngle: 2 * Math.PI * share });
  add(group, "path", { d, transform: `translate(${x},${y})`, fill: INK });
}

function drawCross(group, x, y, reach) {
  const d = `M${x - reach},${y - reach}l${2 * reach},${2 * reach}m0,${-2 * reach}l${-2 * reach},${2 * reach}`;
  add(group, "path", { d, stroke: ALARM, "stroke-width": 2.5, "stroke-linecap": "round" });
}

function drawVm(group, vm, { x, y }, radius, vnfs) {
  const shown = d3.sort(vm.vnfs.length <= MOST_INSTANCES ? vm.vnfs : new Set(vm.vnfs));
  if (!shown.length) add(group, "circle", { cx: x, cy: y, r: radius / 4, fill: SOFT });
  shown.forEach((vnf, index) => {
    const angle = (2 * Math.PI * index) / shown.length;
    const out = shown.length > 1 ? radius * 0.45 : 0;
    const area = radius ** 2 * (shown.length > 1 ? 0.7 / shown.length : 0.62);
    symbol(group, vnfs.indexOf(vnf), x + out * Math.sin(angle), y - out * Math.cos(angle), { area });
  });
  if (vm.down) drawCross(group, x, y, radius * 0.8 + 1);
  const state = vm.down ? "is down" : `runs ${vm.vnfs.join(", ") || "nothing"}`;
  hint(group, `${vm.name}\n${state}\n${percent(vm.utilisation)} utilised`);
}

function linkEntries(width, shade) {
  const sample = (label, stroke, thickness) => ({
    label,
    draw: (group) => add(group, "path", { d: "M0,0H28", stroke, "stroke-width": thickness }),
  });
  const steps = (scale) => scale.ticks(3).filter((step) => step > 0);
  return [
    [{ label: "Link load (data per slot):", width: 0 }, ...steps(width).map((load) => sample(figure(load), SOFT, width(load)))],
    [{ label: "Link utilisation:", width: 0 }, ...[0, ...steps(shade)].map((share) => sample(percent(share), shade(share), 6))],
  ];
}

/** Draws from a height, and returns the height below. */
function drawNetwork(svg, network, from) {
  const { vms, links, vnfs } = network;
  // A direction gets the half of its line that the other does not need.
  const ways = links.flatMap((pair) => pair.ways.map((way) => ({ ...way, reach: pair.ways.length > 1 ? 0.5 : 1 })));
  const detailed = vms.length <= MOST_DETAILED;
  const radius = Math.max(2, Math.min(17, 2.3 * Math.sqrt(spanOf(svg) / vms.length)));
  const hasPlaces = hasCoordinates(network);
  const guessed = (vm) => hasPlaces && !isPlaced(vm);
  const entries = vnfs.map((vnf, style) => ({ label: vnf, width: 20, draw: (group) => symbol(group, style, 8, 0, { area: 70 }) }));
  if (detailed) {
    entries.push({ label: "ring: the VM's utilisation", width: 22, draw: (group) => drawGauge(group, 8, 0, 7, 0.65, false) });
  }
  if (vms.some((vm) => vm.down)) {
    entries.push({ label: "down", width: 20, draw: (group) => drawCross(group, 8, 0, 5) });
  }
  if (ways.some((way) => way.down)) {
    entries.push({ label: "link down", draw: (group) => add(group, "path", { d: "M0,0H28", ...DOWN_STROKE }) });
  }
  if (vms.some(guessed)) {
    entries.push({ label: "no coordinates: set among its neighbours", width: 22, draw: (group) => drawGauge(group, 8, 0, 7, 0, true) });
  }
  const top = legend(svg, entries, from);
  const height = Math.min(600, 115 * Math.sqrt(vms.length));
  const spots = layOut(network, top + radius + 20, [spanOf(svg), height], radius);
  const bottom = d3.max(spots, (spot) => spot.y) + radius + 22;

  const thickest = Math.max(1.5, Math.min(6, (11 * vms.length) / (links.length + vms.length), 60 / Math.sqrt(links.length + 1)));
  const width = d3.scaleLinear([0, d3.max(ways, (way) => way.load) || 1], [0.5, thickest]);
  const shade = d3.scaleSequential([0, d3.max(ways, (way) => way.utilisation) || 1], d3.interpolateLab("#ccd3da", "#2a1a5e"));
  const ends = (link) => [spots[link.from], spots[link.to]].map(({ x, y }) => [x, y]);
  const wires = add(svg, "g", { class: "series" });
  for (const way of d3.sort(ways, (each) => each.utilisation)) {
    const [start, end] = ends(way);
    const look = way.down ? DOWN_STROKE : { stroke: shade(way.utilisation), "stroke-width": width(way.load).toFixed(2) };
    const line = add(wires, "path", { d: d3.line().digits(1)([start, d3.interpolate(start, end)(way.reach)]), ...look });
    const use = `${figure(way.load)} per slot, ${percent(way.utilisation)} utilised`;
    hint(line, `${vms[way.from].name} → ${vms[way.to].name}\n${way.down ? "is down\n" : ""}${use}`);
  }
  vms.forEach((vm, index) => {
    const group = add(svg, "g", { class: "vm" });
    if (detailed || guessed(vm)) drawGauge(group, spots[index].x, spots[index].y, radius, detailed ? vm.utilisation : 0, guessed(vm));
    drawVm(group, vm, spots[index], radius, vnfs);
  });
  if (vms.length <= MOST_NAMED) {
    const size = detailed ? 11 : 8.5;
    const labels = labeller(svg, [0, top, spanOf(svg), bottom], size, links.map(ends));
    spots.forEach((spot) => labels.avoid(spot.x, spot.y, radius));
    vms.forEach((vm, index) => {
      const { x, y } = spots[index];
      labels.place(shorten(vm.name, 120, size), x, y, radius + 3, [...SIDES, ...CORNERS]);
    });
  }
  return links.length ? linkEntries(width, shade).reduce((y, row) => legend(svg, row, y), bottom) : bottom;
}
