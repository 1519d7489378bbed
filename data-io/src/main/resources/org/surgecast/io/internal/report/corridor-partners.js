// Flows between regions, a country's main partners, and one corridor.

const GROUP_COLOURS = ["#17609c", "#b86a00", "#3f8f6b", "#8a5aa8", "#b5453c", "#5f7d95", "#8c8a2b"];
const about = numberFormat({notation: "compact", maximumSignificantDigits: 2});

/** Unpacks a main corridor's figures, each of which is two digits in base 90 of 333 log(1 + people). */
function mainFlow(run, corridor, step) {
  const digit = i => run.mainFlows.charCodeAt((corridor * run.periods.length + step) * 6 + i) - 35;
  const [flow, low, high] = [0, 2, 4].map(i => Math.round(Math.expm1((90 * digit(i) + digit(i + 1)) / 333)));
  return {period: run.periods[step], flow, low, high};
}

function svg(tag, attributes, ...children) {
  const node = document.createElementNS(["http:", "", "www.w3.org", "2000", "svg"].join("/"), tag);
  Object.entries(attributes).forEach(([name, value]) => node.setAttribute(name, value));
  node.append(...children);
  return node;
}

/** Bands from the regions of origin, on the left, to those of destination, as wide as their flows. */
function showRegions(run, step) {
  const size = data.groups.length, places = [...data.groups.keys()], flows = run.betweenGroups[step];
  const flow = (from, to) => flows[from * size + to], sum = values => values.reduce((a, b) => a + b, 0);
  const gap = 16, height = 300, left = 105, right = 295, scale = (height - gap * size) / (sum(flows) || 1);
  const stack = total => {
    let top = gap / 2;
    return places.map(i => {
      const bar = {top, used: top, height: scale * total(i)};
      top += bar.height + gap;
      return bar;
    });
  };
  const origins = stack(from => sum(places.map(to => flow(from, to))));
  const destinations = stack(to => sum(places.map(from => flow(from, to))));
  const colour = i => GROUP_COLOURS[i % GROUP_COLOURS.length];
  const bands = places.flatMap(from => places.map(to => {
    const width = scale * flow(from, to);
    const [start, end] = [origins[from], destinations[to]].map(bar => (bar.used += width) - width / 2);
    const d = `M${left},${start}C200,${start} 200,${end} ${right},${end}`;
    return svg("path", {d, fill: "none", stroke: colour(from), "stroke-width": width, opacity: 0.5},
      svg("title", {}, `${data.groups[from]} to ${data.groups[to]}: ${compact(flow(from, to))}`));
  }));
  const side = (bars, x, labelX, anchor) => bars.flatMap((bar, i) => [
    svg("rect", {x, y: bar.top, width: 6, height: bar.height, fill: colour(i)}),
    svg("text", {x: labelX, y: bar.top + bar.height / 2 + 4, "text-anchor": anchor, "font-size": 11, fill: INK}, data.groups[i])
  ]);
  say("regions-title", `Flows between regions in ${years(run.periods[step])}`);
  byId("regions").replaceChildren(svg("svg", {viewBox: `0 0 400 ${height}`},
    ...bands, ...side(origins, left - 6, left - 10, "end"), ...side(destinations, right, right + 10, "start")));
  table("regions-table", [
    ["From", from => data.groups[from], "text"],
    ...places.map(to => [`To ${data.groups[to]}`, from => compact(flow(from, to))])
  ], places);
}

/** The country's main corridors in one direction, and the chosen one over time. */
function showPartners(run, step, country, direction) {
  const [own, other] = direction === "outflow" ? [0, 1] : [1, 0];
  const rows = data.mainCorridors.map((ends, corridor) => ({ends, corridor}))
    .filter(({ends}) => ends[own] === country)
    .map(({ends, corridor}) => ({corridor, name: data.countries[ends[other]].name, ...mainFlow(run, corridor, step)}))
    .sort((a, b) => b.flow - a.flow);
  const columns = [["People", row => about(row.flow)], ["90% range", row => between(about, row.low, row.high)]];
  table("partners", [[own ? "Main origins" : "Main destinations", row => row.name, "text"], ...columns], rows, 5);
  options("partner", rows.map(row => [row.corridor, `${own ? "From" : "To"} ${row.name}`]));
  byId("corridor-section").hidden = rows.length === 0;
  if (rows.length === 0) return;
  const corridor = Number(byId("partner").value), [origin, destination] = data.mainCorridors[corridor];
  say("corridor-title", `${data.countries[origin].name} to ${data.countries[destination].name}`);
  const coming = run.periods.map((_, i) => mainFlow(run, corridor, i));
  showTotals("corridor", data.mainHistories[corridor], coming, [], about);
}
