// A network: what each VM runs and how busy it is, and the load of each link.

const MOST_DETAILED = 80;
const MOST_NAMED = 250;
const percent = d3.format(".1~%");

function drawGauge(group, x, y, radius, share, guessed) {
  const look = { fill: "white", stroke: guessed ? SOFT : "#c9cfd5", "stroke-dasharray": guessed ? "2 2" : null };
  add(group, "circle", { cx: x, cy: y, r: radius, ...look });
  const d = d3.arc()({ innerRadius: radius - 1.6, outerRadius: radius + 1, startAngle: 0, endAngle: 2 * Math.PI * share });
  add(group, "path", { d, transform: `translate(${x},${y})`, fill: INK });
}

function drawVm(group, vm, { x, y }, radius, vnfs) {
  const kinds = [...new Set(vm.vnfs)];
  if (!kinds.length) add(group, "circle", { cx: x, cy: y, r: radius / 4, fill: SOFT });
  kinds.forEach((vnf, index) => {
    const angle = (2 * Math.PI * index) / kinds.length;
    const out = kinds.length > 1 ? radius * 0.45 : 0;
    const area = radius ** 2 * (kinds.length > 1 ? 0.55 / kinds.length : 0.62);
    symbol(group, vnfs.indexOf(vnf), x + out * Math.sin(angle), y - out * Math.cos(angle), { area });
  });
  hint(group, `${vm.name}\nruns ${vm.vnfs.join(", ") || "nothing"}\n${percent(vm.utilisation)} utilised`);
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

/** The sides of a VM, beginning with those furthest from its links. */
function clearestSides(vm, links, spots) {
  const bearings = links
    .filter((link) => link.from === vm || link.to === vm)
    .map((link) => spots[link.from === vm ? link.to : link.from])
    .map((other) => Math.atan2(other.y - spots[vm].y, other.x - spots[vm].x));
  return d3.sort(SIDES, ([across, down]) => d3.max([0, ...bearings.map((it) => Math.cos(it - Math.atan2(down, across)))]));
}

/** Draws from a height, and returns the height below. */
function drawNetwork(svg, network, from) {
  const { vms, links, vnfs } = network;
  const detailed = vms.length <= MOST_DETAILED;
  const radius = Math.max(2, Math.min(17, 66 / Math.sqrt(vms.length)));
  const hasPlaces = hasCoordinates(network);
  const guessed = (vm) => hasPlaces && !isPlaced(vm);
  const entries = vnfs.map((vnf, style) => ({ label: vnf, width: 20, draw: (group) => symbol(group, style, 8, 0, { area: 70 }) }));
  if (detailed) {
    entries.push({ label: "ring: the VM's utilisation", width: 22, draw: (group) => drawGauge(group, 8, 0, 7, 0.65, false) });
  }
  if (vms.some(guessed)) {
    entries.push({ label: "no coordinates: set among its neighbours", width: 22, draw: (group) => drawGauge(group, 8, 0, 7, 0, true) });
  }
  const top = legend(svg, entries, from);
  const height = Math.min(600, 115 * Math.sqrt(vms.length));
  const spots = layOut(network, top + radius + 20, height, radius);
  const bottom = d3.max(spots, (spot) => spot.y) + radius + 22;

  const thickest = Math.max(1.5, Math.min(6, (11 * vms.length) / (links.length + vms.length), 60 / Math.sqrt(links.length + 1)));
  const width = d3.scaleLinear([0, d3.max(links, (link) => link.load) || 1], [0.5, thickest]);
  const shade = d3.scaleSequential([0, d3.max(links, (link) => link.utilisation) || 1], d3.interpolateLab("#ccd3da", "#2a1a5e"));
  const wires = add(svg, "g", { class: "series", "stroke-linecap": "round" });
  for (const link of d3.sort(links, (each) => each.load)) {
    const [a, b] = [spots[link.from], spots[link.to]];
    const line = add(wires, "path", {
      d: d3.line().digits(1)([[a.x, a.y], [b.x, b.y]]),
      stroke: shade(link.utilisation),
      "stroke-width": width(link.load).toFixed(2),
    });
    hint(line, `${vms[link.from].name} → ${vms[link.to].name}\n${figure(link.load)} per slot, ${percent(link.utilisation)} utilised`);
  }
  vms.forEach((vm, index) => {
    const group = add(svg, "g", { class: "vm" });
    if (detailed || guessed(vm)) drawGauge(group, spots[index].x, spots[index].y, radius, detailed ? vm.utilisation : 0, guessed(vm));
    drawVm(group, vm, spots[index], radius, vnfs);
  });
  if (vms.length <= MOST_NAMED) {
    const size = detailed ? 11 : 8.5;
    const labels = labeller(svg, [0, top, WIDTH, bottom], size);
    spots.forEach((spot) => labels.avoid(spot.x, spot.y, radius));
    vms.forEach((vm, index) => {
      const { x, y } = spots[index];
      labels.place(shorten(vm.name, 120, size), x, y, radius + 3, clearestSides(index, links, spots));
    });
  }
  return links.length ? linkEntries(width, shade).reduce((y, row) => legend(svg, row, y), bottom) : bottom;
}
