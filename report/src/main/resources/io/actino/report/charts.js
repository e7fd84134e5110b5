
"use strict";
// Draws one panel of a figure as SVG that stands on its own. The panels are the records of Figure.java.

// Okabe and Ito's colours without their yellow, then two of Paul Tol's. Dashes and markers tell runs apart in grey.
const COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#882255", "#999933"];
const DASHES = ["7 2.5", "2 2", "9 2.5 2 2.5", "none", "4 2"];
const MARKERS = [
  "M-4.5 0a4.5 4.5 0 1 0 9 0a4.5 4.5 0 1 0-9 0", "M-4-4h8v8h-8z", "M0-5.5l5.5 9.5h-11z", "M0-6l5 6-5 6-5-6z",
  "M0 5.5l5.5-9.5h-11z", "M-2-5.5h4v3.5h3.5v4h-3.5v3.5h-4v-3.5h-3.5v-4h3.5z", "M-5.5 0l9.5-5.5v11z"];
const INK = "#1b1f24", SOFT = "#57606a", GRID = "#e6e9ed";
const FONT = "Helvetica, Arial, sans-serif";
const ruler = document.createElement("canvas").getContext("2d");

function colourOf(style) {
  return style < 0 ? "#8c959f" : style === 0 ? INK : COLOURS[(style - 1) % COLOURS.length];
}

function add(parent, tag, attributes) {
  const node = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  if (parent) parent.append(node);
  return node;
}

function canvasOf(width, height) {
  return add(null, "svg", { width, height, viewBox: `0 0 ${width} ${height}`, "font-family": FONT, "font-size": 12, fill: INK });
}

function widthOf(text, bold) {
  ruler.font = `${bold ? "bold " : ""}12px ${FONT}`;
  return ruler.measureText(text).width;
}

// Writes text, cut short if it has less room than it needs.
function write(parent, text, attributes, room = Infinity) {
  let shown = text;
  for (let kept = text.length - 1; kept > 0 && widthOf(shown, attributes["font-weight"]) > room; kept--) {
    shown = text.slice(0, kept) + "…";
  }
  const node = add(parent, "text", attributes);
  node.textContent = shown;
  if (shown !== text) add(node, "title", {}).textContent = text;
}

function drawLine(parent, style, points) {
  let d = "", pen = "M";
  for (const point of points) {
    if (point) d += pen + point[0].toFixed(1) + " " + point[1].toFixed(1);
    pen = point ? "L" : "M";
  }
  const dash = style === 0 ? "none" : DASHES[(style - 1) % DASHES.length];
  add(parent, "path", {
    d, class: "line", fill: "none", stroke: colourOf(style), "stroke-width": 1.7, "stroke-dasharray": dash, "stroke-linejoin": "round" });
}

function drawMarker(parent, style, [x, y]) {
  add(parent, "path", {
    d: MARKERS[style % MARKERS.length], class: "marker", transform: `translate(${x} ${y})`, fill: colourOf(style), stroke: "#fff", "stroke-width": 0.6 });
}

// A scale has ticks, each a value and its text, and takes a value to a fraction of the axis.

function numberText(value) {
  const rounded = Number(value.toPrecision(10)), size = Math.abs(rounded);
  return (size !== 0 && (size < 1e-4 || size >= 1e6) ? rounded.toExponential() : String(rounded)).replaceAll("-", "−");
}

function extentOf(values) {
  const finite = values.filter(Number.isFinite);
  return finite.length ? finite.reduce(([low, high], v) => [Math.min(low, v), Math.max(high, v)], [Infinity, -Infinity]) : [0, 1];
}

function linearScale(values, pixels, perTick, padding = 0.05) {
  let [low, high] = extentOf(values);
  if (high - low <= 1e-9 * Math.abs(high)) [low, high] = [low - (0.1 * Math.abs(low) || 1), high + (0.1 * Math.abs(high) || 1)];
  const margin = padding * (high - low), from = low - margin, to = high + margin;
  const least = (to - from) / Math.max(3, pixels / perTick), power = 10 ** Math.floor(Math.log10(least));
  const step = power * [1, 2, 5, 10].find(factor => factor * power >= least);
  const ticks = [];
  for (let i = Math.ceil(from / step); i * step <= to; i++) ticks.push([i * step, numberText(i * step)]);
  return { ticks, zero: from < 0 && to > 0, at: value => (value - from) / (to - from) };
}

function logScale(from, to) {
  const low = Math.min(from, to) / 1.06, high = Math.max(from, to) * 1.06, decades = Math.log10(high / low);
  const factors = decades > 3.2 ? [1] : decades > 0.8 ? [1, 2, 5] : [1, 2, 3, 4, 5, 7];
  const ticks = [];
  for (let power = Math.floor(Math.log10(low)); 10 ** power <= high; power++) {
    for (const value of factors.map(factor => factor * 10 ** power)) {
      if (value >= low && value <= high) ticks.push([value, numberText(value)]);
    }
  }
  const rising = value => Math.log10(value / low) / decades;
  return { ticks, at: from <= to ? rising : value => 1 - rising(value) };
}

function timeScale(origin, hours, pixels) {
  const from = hours[0], to = hours[hours.length - 1], least = (to - from) / Math.max(2, pixels / 70);
  const step = [1 / 60, 1 / 6, 0.5, 1, 2, 3, 6, 12].find(size => size >= least) ?? 24 * Math.ceil(least / 24);
  const ticks = [];
  for (let i = Math.ceil((origin + from) / step); i * step <= origin + to; i++) {
    const date = timeText(i * step);
    const text = step > 24 * 60 ? date.slice(0, 7) : step >= 24 || date.endsWith("00:00") ? date.slice(5, 10) : date.slice(11);
    ticks.push([i * step - origin, text]);
  }
  return { ticks, at: value => (value - from) / (to - from) };
}

function timeText(hours) {
  const date = new Date(Math.round(hours * 3600) * 1000);
  return isNaN(date) ? "?" : date.toISOString().slice(0, 16).replace("T", " ");
}

function scaleOf(axis, values, pixels, perTick) {
  if (axis.names.length) return { ticks: axis.names.map((name, i) => [i, name]), named: true, at: i => (i + 0.5) / axis.names.length };
  if (axis.logarithmic) return logScale(extentOf(values)[0] / 1.3, extentOf(values)[1] * 1.3);
  return linearScale(axis.fromZero ? [0, ...values] : values, pixels, perTick);
}

// Draws a panel's title, grid and axes, and returns where a pair of values lies.
function drawFrame(svg, title, xLabel, xScale, yLabel, yScale, headroom = 0) {
  const width = +svg.getAttribute("width"), height = +svg.getAttribute("height");
  const left = yScale ? 26 + Math.max(20, ...yScale.ticks.map(([, text]) => widthOf(text))) : 6, right = width - 10;
  const room = (right - left) / Math.max(1, xScale.ticks.length);
  const widest = Math.max(0, ...xScale.ticks.map(([, text]) => widthOf(text)));
  const slanted = xScale.named && widest > room - 4;
  const top = 26 + headroom, bottom = height - 42 - (slanted ? 0.6 * Math.min(widest, 100) : 0);
  const x = value => left + xScale.at(value) * (right - left), y = value => bottom - yScale.at(value) * (bottom - top);
  write(svg, title, { x: left, y: 17, "font-weight": "bold" }, width - left);
  let taken = -Infinity;
  for (const [value, text] of xScale.ticks) {
    const at = x(value), half = slanted ? 6 : widthOf(text) / 2;
    add(svg, "path", { d: `M${at} ${top}V${bottom}`, stroke: value === 0 && xScale.zero ? "#9aa3ad" : GRID });
    add(svg, "path", { d: `M${at} ${bottom}v4`, stroke: SOFT });
    if (at - half < taken + 3 || at + half > width) continue;
    taken = at + half;
    if (slanted) write(svg, text, { transform: `translate(${at + 4} ${bottom + 14}) rotate(-38)`, "text-anchor": "end", fill: SOFT }, Math.min(100, at * 1.25));
    else write(svg, text, { x: at, y: bottom + 17, "text-anchor": "middle", fill: SOFT });
  }
  write(svg, xLabel, { x: (left + right) / 2, y: height - 7, "text-anchor": "middle", class: "axis" }, right - left + 16);
  if (yScale) {
    for (const [value, text] of yScale.ticks) {
      add(svg, "path", { d: `M${left} ${y(value)}H${right}`, stroke: value === 0 && yScale.zero ? "#9aa3ad" : GRID });
      write(svg, text, { x: left - 5, y: y(value) + 4, "text-anchor": "end", fill: SOFT });
    }
    write(svg, yLabel, { transform: `translate(13 ${(top + bottom) / 2}) rotate(-90)`, "text-anchor": "middle", class: "axis" }, height - 30);
  }
  add(svg, "rect", { x: left, y: top, width: right - left, height: bottom - top, fill: "none", stroke: "#aab2bb" });
  return { x, y, left, right, top };
}

const DRAW = {
  Profiles(panel, width, shown, compact) {
    const svg = canvasOf(width, compact ? 215 : Math.round(Math.min(380, Math.max(300, 0.9 * width))));
    const curves = panel.curves.filter(curve => shown(curve.style)).map(curve => ({
      style: curve.style,
      shaded: curve.spread !== null,
      levels: (curve.pressure ?? panel.pressure)
        .map((pressure, i) => ({ pressure, value: curve.values[i], spread: curve.spread?.[i] ?? 0 }))
        .filter(level => level.pressure > 0 && level.value !== null) }));
    const values = curves.flatMap(curve => curve.levels
      .filter(level => level.pressure <= panel.scaledDownTo * 1.0001)
      .flatMap(level => [level.value - level.spread, level.value + level.spread]));
    const { x, y, left, right } = drawFrame(svg, panel.title, panel.label,
      linearScale(panel.difference ? [0, ...values] : values, width - 66, 38), "Pressure (hPa)", logScale(panel.bottom, panel.top));
    const height = svg.getAttribute("height");
    const clipped = add(svg, "svg", { x: left, width: right - left, height, viewBox: `${left} 0 ${right - left} ${height}` });
    const shaded = curves.filter(curve => curve.shaded);
    for (const curve of shaded) {
      const side = sign => curve.levels.map(level => `${x(level.value + sign * level.spread).toFixed(1)},${y(level.pressure).toFixed(1)}`);
      add(clipped, "polygon", {
        points: [...side(-1), ...side(1).reverse()].join(" "), fill: colourOf(curve.style), "fill-opacity": 0.2 / Math.sqrt(shaded.length) });
    }
    for (const curve of curves) {
      const points = curve.levels.map(level => [x(level.value), y(level.pressure)]);
      if (points.length === 1) drawMarker(clipped, curve.style, points[0]);
      else drawLine(clipped, curve.style, points);
    }
    return svg;
  },

  Plot(panel, width, shown) {
    const height = width < 300 ? 240 : 280, svg = canvasOf(width, height);
    const series = panel.series.filter(one => shown(one.style));
    const { x, y } = drawFrame(svg, panel.title, panel.x.label, scaleOf(panel.x, series.flatMap(one => one.x), width - 66, 45),
      panel.y.label, scaleOf(panel.y, series.flatMap(one => one.y), height - 68, 28));
    for (const one of series) {
      const points = one.x.map((value, i) => value === null || one.y[i] === null ? null : [x(value), y(one.y[i])]);
      if (points.length > 1 && !panel.x.names.length) drawLine(svg, one.style, points);
      if (one.marked) points.filter(Boolean).forEach(point => drawMarker(svg, one.style, point));
    }
    return svg;
  },

  Bars(panel, width) {
    const pitch = 36, svg = canvasOf(width, 74 + pitch * panel.bars.length);
    const { x, left, right, top } = drawFrame(svg, panel.title, panel.label, linearScale([0, ...panel.range], width, 45));
    const haloed = { stroke: "#fff", "stroke-width": 4, "paint-order": "stroke" };
    panel.bars.forEach((bar, i) => {
      const at = top + pitch * i, [from, to] = [x(0), x(bar.value ?? 0)].sort((a, b) => a - b);
      add(svg, "rect", { class: "bar", x: from, y: at + 21, width: Math.max(1, to - from), height: 13, fill: colourOf(bar.style) });
      write(svg, bar.name, { x: left + 6, y: at + 16, ...haloed }, right - left - 20 - widthOf(bar.text, true));
      write(svg, bar.text, { x: right - 6, y: at + 16, "text-anchor": "end", "font-weight": "bold", ...haloed });
    });
    return svg;
  },

  Evolution(panel, width) {
    const svg = canvasOf(width, 320), edge = i => panel.least + i * panel.step;
    const { x, y, left, right } = drawFrame(svg, panel.title, `Time (UTC) from ${timeText(panel.origin + panel.hours[0])}`,
      timeScale(panel.origin, panel.hours, width - 66), panel.label,
      linearScale([edge(0), edge(panel.shares[0].length)], 230, 28, 0), 22);
    // Shades follow the square root of the share, so that rare cold cloud shows beside the common surface.
    const steps = 12, shade = step => `hsl(208 75% ${92 - 76 * step / (steps - 1)}%)`;
    const paths = Array(steps).fill("");
    panel.shares.forEach((shares, time) => shares.forEach((share, i) => {
      const step = Math.min(steps - 1, Math.floor(steps * Math.sqrt(share / panel.greatest)));
      if (share > 0) paths[step] += `M${x(panel.hours[time])} ${y(edge(i))}H${x(panel.hours[time + 1])}V${y(edge(i + 1))}H${x(panel.hours[time])}z`;
    }));
    const swatch = Math.min(12, (right - left - 130) / steps);
    paths.forEach((d, step) => {
      add(svg, "path", { d, class: "cells", fill: shade(step), "shape-rendering": "crispEdges" });
      add(svg, "rect", { x: left + 12 + swatch * step, y: 28, width: swatch + 0.5, height: 11, fill: shade(step) });
    });
    write(svg, "0", { x: left, y: 38, fill: SOFT });
    write(svg, `${Number(panel.greatest.toPrecision(2))}% (root scale)`, { x: left + 17 + swatch * steps, y: 38, fill: SOFT });
    return svg;
  },
};
