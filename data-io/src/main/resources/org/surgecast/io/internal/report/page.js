// What all reports share. Users' text reaches a page only as text nodes: never as markup, and never through ECharts,
// whose labels have a syntax of their own.
"use strict";

const byId = id => document.getElementById(id);
const data = JSON.parse(byId("data").textContent);

const INK = "#1b2733", MUTED = "#566472", RULE = "#e6eaee", BLUE = "#17609c", PALE_BLUE = "#d9e7f3";
const UNKNOWN = "–";

// Numbers. Null stands for unknown.

function numberFormat(options) {
  const format = new Intl.NumberFormat("en-US", options);
  return value => value == null ? UNKNOWN : format.format(value).replace(/^-(?=.*[1-9])/, "−").replace("-", "");
}
const count = numberFormat({maximumFractionDigits: 1});
const roughly = numberFormat({maximumSignificantDigits: 3});
const compact = numberFormat({notation: "compact", maximumSignificantDigits: 3});
const decimals = digits => numberFormat({minimumFractionDigits: digits, maximumFractionDigits: digits});
const percent = numberFormat({style: "percent"});
const finePercent = numberFormat({style: "percent", maximumFractionDigits: 1});
/** A chance, which rounding never makes look certain. */
const chance = p => p > 0 && p < 0.01 ? "<1%" : p > 0.99 && p < 1 ? ">99%" : percent(p);
const between = (format, low, high) => low == null ? UNKNOWN : `${format(low)} to ${format(high)}`;
const plural = (number, noun) => `${count(number)} ${noun}${number === 1 ? "" : "s"}`;

// Elements

function element(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

function say(id, text) {
  byId(id).textContent = text;
  byId(id).hidden = !text;
}

/** Fills a select with [value, label] pairs, and keeps its choice if that is still among them. */
function options(id, pairs) {
  const select = byId(id), chosen = select.value;
  select.replaceChildren();
  pairs.forEach(([value, label]) => select.add(new Option(label, value, false, String(value) === chosen)));
}

/** Fills the list in the section "notes", which stays hidden without any. */
function showNotes(notes) {
  byId("notes").hidden = notes.length === 0;
  notes.forEach(note => byId("notes").querySelector("ul").append(element("li", {}, note)));
}

/**
 * Shows a table, `pageSize` rows at first. A column is [heading, row => text or node, class], where the class is "text"
 * or "plot", or absent for numbers. The first column names its row.
 */
function table(id, columns, rows, pageSize = Infinity) {
  const host = byId(id), body = element("tbody");
  const headings = columns.map(([heading, , className = ""]) => element("th", {scope: "col", className}, heading));
  const scroller = element("div", {className: "scroll", tabIndex: 0, role: "group", ariaLabel: host.dataset.label},
    element("table", {}, element("thead", {}, element("tr", {}, ...headings)), body));
  const shown = element("span");
  const more = element("button", {onclick: () => { grow(Math.max(50, body.rows.length)); fit(scroller); }}, "Show more");
  function grow(number) {
    for (const row of rows.slice(body.rows.length, body.rows.length + number)) {
      body.append(element("tr", {}, ...columns.map(([heading, cell, className = ""], i) => {
        const node = element(i ? "td" : "th", i ? {className} : {scope: "row", className}, cell(row));
        node.dataset.heading = heading;
        return node;
      })));
    }
    shown.textContent = `Showing ${count(body.rows.length)} of ${count(rows.length)}.`;
    if (body.rows.length === rows.length) {
      if (document.activeElement === more) scroller.focus({preventScroll: true});
      more.hidden = true;
    }
  }
  grow(pageSize);
  const save = element("a", {className: "save screen", href: "#", download: `${id}.csv`}, "Download as CSV");
  save.onclick = () => { save.href = URL.createObjectURL(new Blob([csvOf(columns, rows)], {type: "text/csv"})); };
  host.replaceChildren(scroller, element("p", {className: "more", hidden: rows.length <= pageSize}, shown, more), save);
  host.hidden = rows.length === 0;
  fit(scroller);
  watchWidth.observe(scroller);
}

/** A table that is too wide, as on a phone, becomes a list, so that no number is cut off at the edge. */
const watchWidth = new ResizeObserver(entries => entries.forEach(({target}) => {
  if (!target.isConnected) watchWidth.unobserve(target);
  else requestAnimationFrame(() => fit(target));
}));

function fit(scroller) {
  scroller.classList.remove("stacked");
  scroller.classList.toggle("stacked", scroller.scrollWidth > scroller.clientWidth);
}

/** All rows of a table. Numbers lose their grouping, and text that a spreadsheet would run gets an apostrophe. */
function csvOf(columns, rows) {
  const kept = columns.filter(([, , className]) => className !== "plot");
  const quoted = text => /[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  const asText = text => quoted(/^\s*[=+\-@]|^[\t\r]/.test(text) ? `'${text}` : text);
  const asNumber = text => text === UNKNOWN ? "" : text.replace(/(?<=\d),(?=\d{3})/g, "").replaceAll("−", "-");
  const cellOf = (row, [, cell, className], i) => {
    const value = cell(row), text = String(value.textContent ?? value);
    return i && className !== "text" && /^[−–<>\d]/.test(text) ? quoted(asNumber(text)) : asText(text);
  };
  const lines = [kept.map(([heading]) => asText(heading)), ...rows.map(row => kept.map((column, i) => cellOf(row, column, i)))];
  return `\ufeff${lines.map(cells => cells.join(",")).join("\n")}\n`;
}

/**
 * Makes small plots for a table's cells, on one scale that holds all the values and has a line at `mark`. The result
 * draws a dot within an interval, or with `bar` a bar from the mark.
 */
function cellPlot(values, mark, scale = value => value) {
  const scaled = [mark, ...values].filter(value => value != null).map(scale).filter(Number.isFinite);
  const min = Math.min(...scaled), width = Math.max(...scaled) - min || 1;
  const at = value => Math.min(100, Math.max(0, 100 * (scale(value) - min) / width));
  const part = (className, from, to) => element("i", {
    className, style: `left: ${at(from)}%` + (to == null ? "" : `; width: ${at(to) - at(from)}%`)
  });
  return ({value, low, high, bar}) => element("div", {className: "range", ariaHidden: "true"},
    part("mark", mark),
    low == null ? "" : part("span", low, high),
    bar ? part("bar", Math.min(mark, value), Math.max(mark, value)) : part("dot", value));
}

// Charts

/**
 * Draws a chart and its legend. `x` and `y` add to ECharts' axes. A key is [label, colour, shape], where the shape is
 * "line", "dashed" or "ring", or absent for an area. `tip` turns the index of a point into [title, ...[label, value]].
 */
function chart(id, {x, y, series, keys, tip}) {
  const host = byId(id), instance = echarts.getInstanceByDom(host) ?? newChart(host);
  const style = {nameTextStyle: {color: MUTED}, axisLine: {lineStyle: {color: "#8794a1"}}, axisTick: {show: false}};
  const axis = (defaults, own) => ({
    ...style, splitLine: {lineStyle: {color: RULE}}, ...defaults, ...own,
    axisLabel: {color: MUTED, hideOverlap: true, formatter: own.format}
  });
  instance.setOption({
    animation: false,
    textStyle: {fontFamily: getComputedStyle(host).fontFamily},
    grid: {left: 48, right: 18, top: 34, bottom: x.name ? 48 : 28},
    xAxis: axis({nameLocation: "middle", nameGap: 30}, x),
    yAxis: [
      axis({nameTextStyle: {color: MUTED, align: "left", padding: [0, 0, 0, -44]}}, y),
      {show: false, min: 0, max: 1} // For shading of full height.
    ],
    tooltip: {trigger: "axis", confine: true, formatter: points => tooltip(tip(points[0].dataIndex))},
    series: series.map(own => ({zlevel: 0, ...own})) // Without it, ECharts 5.3 warns when a band is hovered.
  }, true);
  makeScalable(host);
  host.nextElementSibling.replaceChildren(...keys.map(([label, colour, className = ""]) =>
    element("span", {}, element("i", {className, style: `--key: ${colour}`}), label)));
}

function newChart(host) {
  const instance = echarts.init(host, null, {renderer: "svg"});
  host.after(element("div", {className: "legend"}));
  new ResizeObserver(() => {
    if (host.clientWidth && host.clientWidth !== instance.getWidth() && !matchMedia("print").matches) {
      instance.resize();
      makeScalable(host);
    }
  }).observe(host);
  return instance;
}

/** Paper has another width than the screen, and no script runs while it is laid out. */
function makeScalable(host) {
  const instance = echarts.getInstanceByDom(host);
  host.querySelector("svg").setAttribute("viewBox", `0 0 ${instance.getWidth()} ${instance.getHeight()}`);
}

function tooltip([title, ...lines]) {
  return element("div", {className: "tip"}, element("b", {}, title),
    ...lines.map(([label, value]) => element("div", {}, element("span", {}, label), element("b", {}, value))));
}

/** A line with a dot at each point, so that one between two gaps still shows. */
function line(values, color, more) {
  return {
    type: "line", data: values, color, symbol: "circle", symbolSize: 6, showAllSymbol: true, z: 5,
    lineStyle: {width: 2.25}, emphasis: {disabled: true}, ...more
  };
}

/** A line to judge others by. */
function guide(values) {
  return line(values, MUTED, {symbol: "none", z: 4, lineStyle: {width: 1.5, type: "dotted"}, tooltip: {show: false}});
}

/** The two series that fill the area between lows and highs, over an axis of categories. */
function band(stack, lows, highs, color, more) {
  const edge = {type: "line", stack, symbol: "none", silent: true, lineStyle: {opacity: 0}, emphasis: {disabled: true}};
  const heights = highs.map((high, i) => high == null ? null : high - lows[i]);
  return [{...edge, ...more, data: lows}, {...edge, ...more, data: heights, areaStyle: {color, opacity: 1}}];
}
