// Draws each figure of the page from the JSON within it, and offers its views and its download.

/** XML has no way to hold these characters, and a user's name might. */
const NOT_XML = /[^\t\n\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

/** At either width, text comes out at about 7 points in a paper with two columns. */
const WIDTHS = [["Page width", 840], ["Column width", 420]];
const LEAST_WIDE_WINDOW = 620;

function render(view, title, width) {
  const svg = d3.create("svg").attr("width", width);
  const paper = add(svg, "rect", { width, fill: "white" });
  const top = view.label ? 22 : 0;
  if (view.label) write(svg, shorten(view.label, width - 40), 8, 14, { "font-weight": "bold" });
  const draw = view.drawing.vms ? drawNetwork : drawChart;
  const height = Math.ceil(draw(svg, view.drawing, top)) + 4;
  paper.attr("height", height);
  return svg
    .attr("viewBox", [0, 0, width, height].join(" "))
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
  const menu = (name, about, labels) => {
    // After Back, a browser would restore the choice without telling the figure.
    const choice = add(tools, "select", { name, autocomplete: "off", "aria-label": `${about}: ${title}`, hidden: labels.length > 1 ? null : "" });
    labels.forEach((label) => choice.append("option").text(label));
    return choice.on("change", show).node();
  };
  const view = menu("view", "What to show", views.map((each) => each.label));
  const width = menu("width", "How wide to draw", WIDTHS.map(([label]) => label));
  width.selectedIndex = innerWidth < LEAST_WIDE_WINDOW ? 1 : 0;
  function show() {
    const span = WIDTHS[width.selectedIndex][1];
    drawing.replaceChildren(render(views[view.selectedIndex], title, span));
    drawing.style.setProperty("--share", span / WIDTHS[0][1]);
  }
  add(tools, "button", { type: "button" })
    .text("Download SVG")
    .on("click", () => download(drawing.firstChild, element.id + (views.length > 1 ? `-${view.selectedIndex + 1}` : "")));
  show();
}

/** A table that does not fit the window shows each row as a list, so that no figure is out of sight. */
function fitTables() {
  for (const frame of document.querySelectorAll(".scroll")) {
    frame.classList.remove("stacked");
    frame.classList.toggle("stacked", frame.scrollWidth > frame.clientWidth + 1);
  }
}

for (const table of document.querySelectorAll("table")) {
  const labels = [...table.tHead.rows[0].cells].map(({ firstChild, lastChild }) =>
    firstChild !== lastChild && lastChild.textContent ? `${firstChild.textContent} (${lastChild.textContent})` : firstChild?.textContent ?? "");
  for (const cell of table.querySelectorAll("td")) cell.dataset.label = labels[cell.cellIndex];
}
fitTables();
addEventListener("resize", fitTables);

for (const element of document.querySelectorAll("figure")) {
  try {
    activate(element);
  } catch (error) {
    element.querySelector(".drawing").textContent = `This figure could not be drawn: ${error}`;
    console.error(error);
  }
}
