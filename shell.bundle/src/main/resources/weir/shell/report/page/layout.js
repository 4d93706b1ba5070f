// Where the VMs of a network stand in a drawing.

/** Beyond so many VMs, forces take too long to find a layout. */
const MOST_FOR_FORCES = 4000;

const isPlaced = (vm) => vm.x != null && vm.y != null;

function onCircle(vms) {
  const radius = 6 * vms.length;
  return vms.map((_, index) => {
    const angle = (2 * Math.PI * index) / vms.length;
    return { x: radius * Math.sin(angle), y: -radius * Math.cos(angle) };
  });
}

function byForces({ vms, links }) {
  const spots = onCircle(vms);
  const dense = links.length > (vms.length * (vms.length - 1)) / 4;
  if (dense || vms.length > MOST_FOR_FORCES) return spots;
  d3.forceSimulation(spots)
    .force("links", d3.forceLink(links.map((link) => ({ source: link.from, target: link.to }))))
    .force("apart", d3.forceManyBody().strength(-120))
    .force("x", d3.forceX().strength(0.02))
    .force("y", d3.forceY().strength(0.04))
    .stop()
    .tick(vms.length > 1000 ? 60 : 300);
  return spots;
}

/** The given coordinates. A VM without any moves to the middle of its neighbours. */
function byCoordinates({ vms, links }) {
  const placed = vms.filter(isPlaced);
  const degrees = placed.every((vm) => Math.abs(vm.x) <= 180 && Math.abs(vm.y) <= 90) &&
    placed.some((vm) => !Number.isInteger(vm.y));
  const middle = { x: d3.mean(placed, (vm) => vm.x), y: d3.mean(placed, (vm) => vm.y) };
  const squeeze = degrees ? Math.max(0.3, Math.cos((middle.y * Math.PI) / 180)) : 1;
  const spots = vms.map((vm) => (isPlaced(vm) ? vm : middle)).map(({ x, y }) => ({ x: x * squeeze, y: -y }));
  const neighbours = vms.map(() => []);
  for (const { from, to } of links) {
    neighbours[from].push(spots[to]);
    neighbours[to].push(spots[from]);
  }
  const loose = d3.range(vms.length).filter((vm) => !isPlaced(vms[vm]) && neighbours[vm].length);
  for (let round = 0; round < 50; round++) {
    for (const vm of loose) {
      spots[vm].x = d3.mean(neighbours[vm], (spot) => spot.x);
      spots[vm].y = d3.mean(neighbours[vm], (spot) => spot.y);
    }
  }
  return spots;
}

/** Whether there are enough coordinates, and different ones, to draw the network on them. */
function hasCoordinates({ vms }) {
  const placed = vms.filter(isPlaced);
  return placed.length >= vms.length / 2 && placed.some((vm) => vm.x !== placed[0].x || vm.y !== placed[0].y);
}

/** Spots from a height down that fill the given width or height, with none on top of another. */
function layOut(network, top, [width, height], radius) {
  const spots = hasCoordinates(network) ? byCoordinates(network) : byForces(network);
  const [left, right] = d3.extent(spots, (spot) => spot.x);
  const [upper, lower] = d3.extent(spots, (spot) => spot.y);
  const zoom = Math.min((width - 150) / (right - left || 1e-9), height / (lower - upper || 1e-9));
  for (const spot of spots) {
    spot.x = width / 2 + (spot.x - (left + right) / 2) * zoom;
    spot.y = (spot.y - upper) * zoom;
  }
  if (spots.length <= MOST_FOR_FORCES) {
    d3.forceSimulation(spots)
      .force("room", d3.forceCollide(radius * 1.25))
      .force("x", d3.forceX((spot) => spot.x))
      .force("y", d3.forceY((spot) => spot.y))
      .stop()
      .tick(60);
  }
  const highest = d3.min(spots, (spot) => spot.y);
  return spots.map((spot) => ({ x: spot.x, y: spot.y - highest + top }));
}
