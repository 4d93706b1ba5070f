// Draws each figure of the page from the JSON within it, and offers its views and its download.

/** XML has no way to hold these characters, and a user's name might. */
const NOT_XML = /[^\t\n\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

function render(view, title) {
  const svg = d3.create("svg");
  const paper = add(svg, "rect", { width: WIDTH, fill: "white" });
  const top = view.label ? 22 : 0;
  if (view.label) write(svg, shorten(view.label, WIDTH - 40), 8, 14, { "font-weight": "bold" });
  const draw = view.drawing.vms ? drawNetwork : drawChart;
  const height = Math.ceil(draw(svg, view.drawing, top)) + 4;
  paper.attr("height", height);
  return svg
    .attr("viewBox", [0, 0, WIDTH, height].join(" "))
    .attr("width", WIDTH)
    .attr("height", height)
    .attr("role", "img")
    .attr("aria-label", title)
    .attr("font-family", FONT)
    .attr("font-size", SIZE)
    .attr("color", INK)
    .attr("fill", INK)
    .node();
}

function download(svg, name) {
  const text = `<?xml version="1.0" encoding="UTF-8"?>\n${new XMLSerializer().serializeToString(svg)}\n`;
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([text], { type: "image/svg+xml" }));
  link.download = `${name}.svg`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

function activate(element) {
  const clean = (_, value) => (typeof value === "string" ? value.replace(NOT_XML, "\ufffd") : value);
  const views = JSON.parse(element.querySelector("script").textContent, clean);
  const drawing = element.querySelector(".drawing");
  const title = element.querySelector("h2").textContent;
  const tools = d3.select(element).select(".tools");
  let shown = 0;
  const show = (index) => {
    shown = index;
    drawing.replaceChildren(render(views[index], title));
  };
  if (views.length > 1) {
    const choice = add(tools, "select", { "aria-label": `What to show in: ${title}` });
    views.forEach((view) => choice.append("option").text(view.label));
    choice.on("change", (event) => show(event.target.selectedIndex));
  }
  add(tools, "button", { type: "button" })
    .text("Download SVG")
    .on("click", () => download(drawing.firstChild, views.length > 1 ? `${element.id}-${shown + 1}` : element.id));
  show(0);
}

for (const element of document.querySelectorAll("figure")) {
  try {
    activate(element);
  } catch (error) {
    element.querySelector(".drawing").textContent = `This figure could not be drawn: ${error}`;
    console.error(error);
  }
}
