
// Lays out each figure with its chooser, legend and downloads, and draws it again when the page's width changes.

const PRINT_WIDTH = 760, DOWNLOAD_WIDTH = 1200, LEAST_PANEL = 250, GREATEST_PANEL = 544;
let printing = false;

function element(parent, tag, properties = {}) {
  return parent.appendChild(Object.assign(document.createElement(tag), properties));
}

// Four panels are two pairs, and a pair stays on one line.
function columnsFor(count, width) {
  const fit = Math.max(1, Math.min(count, Math.floor(width / LEAST_PANEL)));
  return count === 4 && fit === 3 ? 2 : fit;
}

function drawKey(parent, figure, style, x, y) {
  const series = figure.views[0].panels[0]?.series?.[0], named = figure.views[0].panels[0]?.x?.names.length;
  if (!series || (series.x.length > 1 && !named)) drawLine(parent, style, [[x, y], [x + 28, y]]);
  if (series?.marked) drawMarker(parent, style, [x + 14, y]);
}

function save(name, href) {
  Object.assign(document.createElement("a"), { download: name, href }).click();
}

class Chart {
  constructor(figure, node, number) {
    Object.assign(this, { figure, node, number, view: figure.views[0], hidden: new Set() });
    const parts = document.createDocumentFragment();
    const tools = element(parts, "div", { className: "tools" });
    if (figure.views.length > 1) {
      this.chooser = element(tools, "select", { ariaLabel: "Column to show", onchange: () => choose(this.chooser.value) });
      figure.views.forEach(view => element(this.chooser, "option", { value: view.label, textContent: view.label }));
    }
    element(tools, "button", { textContent: "Download SVG", onclick: () => save(`figure-${number}.svg`, this.address()) });
    element(tools, "button", { textContent: "Download PNG", onclick: () => this.savePng() });
    this.chosen = element(parts, "p", { className: "chosen" });
    const legend = element(parts, "div", { className: "legend" });
    for (const key of figure.legend) {
      const button = element(legend, "button", { title: "Hide or show", ariaPressed: "true" });
      drawKey(button.appendChild(canvasOf(28, 14)), figure, key.style, 0, 7);
      button.append(key.name);
      button.onclick = () => {
        if (!this.hidden.delete(key.style)) this.hidden.add(key.style);
        button.ariaPressed = String(!this.hidden.has(key.style));
        this.draw();
      };
    }
    this.panels = element(parts, "div", { className: "panels" });
    node.querySelector("figcaption").before(parts);
  }

  render(width) {
    const columns = columnsFor(this.view.panels.length, width);
    const each = Math.min(GREATEST_PANEL, Math.floor((width - 8 * (columns - 1)) / columns));
    const shown = style => !this.hidden.has(style), compact = printing && this.view.panels.length > 2;
    return { columns, each, panels: this.view.panels.map(panel => DRAW[panel.type](panel, each, shown, compact)) };
  }

  draw() {
    const { columns, panels } = this.render(printing ? PRINT_WIDTH : Math.max(LEAST_PANEL, this.node.clientWidth));
    panels.forEach((svg, i) => {
      svg.setAttribute("role", "img");
      svg.setAttribute("aria-label", `${this.figure.title}. ${this.view.panels[i].title}`);
    });
    this.chosen.textContent = this.view.label;
    this.panels.style.setProperty("--columns", columns);
    this.panels.replaceChildren(...panels);
  }

  // Returns the whole figure, with its title and legend, as the address of one SVG image.
  address() {
    const { columns, each, panels } = this.render(DOWNLOAD_WIDTH);
    const width = columns * each + 20, content = add(null, "g", {});
    write(content, [this.figure.title, this.view.label].filter(Boolean).join(". "), { x: 10, y: 20, "font-weight": "bold" }, width - 20);
    let x = Infinity, y = 22;
    for (const key of this.figure.legend.filter(key => !this.hidden.has(key.style))) {
      const needed = 50 + widthOf(key.name);
      if (x + needed > width) [x, y] = [10, y + 18];
      drawKey(content, this.figure, key.style, x, y);
      write(content, key.name, { x: x + 34, y: y + 4 }, width - 50);
      x += needed;
    }
    const height = Math.max(0, ...panels.map(panel => +panel.getAttribute("height")));
    panels.forEach((panel, i) => {
      add(content, "g", { transform: `translate(${10 + each * (i % columns)} ${y + 10 + height * Math.floor(i / columns)})` }).append(panel);
    });
    const svg = canvasOf(width, y + 18 + height * Math.ceil(panels.length / columns));
    add(svg, "rect", { width: "100%", height: "100%", fill: "#fff" });
    svg.append(content);
    return "data:image/svg+xml;charset=utf-8," + encodeURIComponent(new XMLSerializer().serializeToString(svg));
  }

  savePng() {
    const image = new Image();
    image.onload = () => {
      const canvas = Object.assign(document.createElement("canvas"), { width: 2 * image.width, height: 2 * image.height });
      canvas.getContext("2d").drawImage(image, 0, 0, canvas.width, canvas.height);
      save(`figure-${this.number}.png`, canvas.toDataURL("image/png"));
    };
    image.src = this.address();
  }
}

const nodes = document.querySelectorAll("figure");
const charts = JSON.parse(document.getElementById("figures").textContent).map((figure, i) => new Chart(figure, nodes[i], i + 1));

// A column chosen in one figure shows in all that have it.
function choose(label) {
  for (const chart of charts) {
    const view = chart.chooser && chart.figure.views.find(candidate => candidate.label === label);
    if (view) {
      chart.view = view;
      chart.chooser.value = label;
      chart.draw();
    }
  }
}

let drawnWidth = 0;
function drawAll() {
  drawnWidth = document.body.clientWidth;
  charts.forEach(chart => chart.draw());
}

let unfolded = [];
addEventListener("resize", () => document.body.clientWidth === drawnWidth || drawAll());
addEventListener("beforeprint", () => {
  printing = true;
  unfolded = [...document.querySelectorAll("details:not([open])")];
  unfolded.forEach(details => (details.open = true));
  drawAll();
});
addEventListener("afterprint", () => {
  printing = false;
  unfolded.forEach(details => (details.open = false));
  drawAll();
});
drawAll();
