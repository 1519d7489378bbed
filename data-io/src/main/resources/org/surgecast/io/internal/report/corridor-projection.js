// A run is one pathway under one scenario. Its countries' figures are listed by country, and then by period.

const MIDDLE_BLUE = "#b5d0e7";
const years = period => `${period}–${period + 4}`;
const index = decimals(2);
const range = (low, high) => between(compact, low, high);
const pathways = [...new Set(data.runs.map(run => run.pathway))];

function worldIn(run, step) {
  const [flow, low, high, low50, high50, displaced] = run.world[step];
  return {period: run.periods[step], flow, low, high, low50, high50, displaced};
}

function countryIn(run, country, step) {
  const [out, outLow, outHigh, into, inLow, inHigh, pressure, trapped, flagged, ...parts] =
    run.countries[country * run.periods.length + step];
  const period = run.periods[step];
  return {
    name: data.countries[country].name, pressure: pressure / 1000, trapped: trapped / 1000, flagged, parts, net: into - out,
    outflow: {period, flow: out, low: outLow, high: outHigh},
    inflow: {period, flow: into, low: inLow, high: inHigh}
  };
}

function show() {
  const siblings = data.runs.filter(run => run.pathway === byId("pathway").value);
  options("scenario", siblings.map(run => [run.scenario, run.scenario]));
  const run = siblings[byId("scenario").selectedIndex];
  const wanted = run.periods.indexOf(Number(byId("period").value));
  const step = Math.max(0, wanted), period = run.periods[step];
  options("period", run.periods.map(start => [start, years(start)]));
  byId("period").value = period;

  const world = worldIn(run, step), last = data.periods.length - 1;
  say("headline", `In pathway ${run.pathway} under “${run.scenario}”, about ${roughly(world.flow)} people move between `
    + `countries in ${years(period)}, with a 90% range of ${between(roughly, world.low, world.high)}.`);
  say("basis", `In ${years(data.periods[last])} it was ${roughly(data.observed[last])}. ${describe(run)}`);
  const rivals = siblings.filter(other => other !== run);
  showTotals("world", data.observed, run.periods.map((_, i) => worldIn(run, i)), rivals);
  showRegions(run, step);
  showRuns(run, period);
  showElasticities(run);
  showCountry(run, step);
  showNet(run, step);
  showCorridors(run, step);
  showIndices(run, step);
}

function describe(run) {
  const changes = data.drivers.map((driver, i) => [driver, run.multipliers[i]]).filter(([, factor]) => factor !== 1);
  if (changes.length + run.events.length === 0) return "This scenario takes the pathway as it is, with displacement by its climate.";
  return (changes.length
    ? `This scenario multiplies ${changes.map(([driver, factor]) => `${driver} by ${factor}`).join(", ")}.`
    : "") + run.events.map(event => ` It has ${event}.`).join("");
}

function showElasticities(run) {
  table("elasticities", [
    ["Driver at the origin", ([driver]) => driver, "text"],
    ["Elasticity", ([, value]) => index(value)],
    ["Standard error", ([, , error]) => index(error)]
  ], run.elasticities);
  byId("elasticities").parentElement.hidden = run.elasticities.length === 0;
}

function showNet(run, step) {
  const rows = data.countries.map((_, country) => countryIn(run, country, step)).sort((a, b) => Math.abs(b.net) - Math.abs(a.net));
  const plot = cellPlot(rows.map(row => row.net), 0);
  say("net-title", `The largest net migration in ${years(run.periods[step])}`);
  table("net", [
    ["Country", row => row.name, "text"],
    ["Net", row => compact(row.net)],
    ["Arrive", row => compact(row.inflow.flow)],
    ["Leave", row => compact(row.outflow.flow)],
    ["Right of the line gains", row => plot({value: row.net, bar: true}), "plot"]
  ], rows, 10);
}

/** Draws observed and projected totals with their bands, and the world totals of any other runs. */
function showTotals(id, observed, coming, rivals = [], format = roughly) {
  const past = data.periods.map((period, i) => ({period, observed: observed[i]})), rows = [...past, ...coming];
  const isWorld = id === "world";
  const columns = [
    ["Period", row => years(row.period), "text"],
    ["Observed", row => roughly(row.observed)],
    ["Projected", row => format(row.flow)],
    ...isWorld ? [["50% range", row => range(row.low50, row.high50)]] : [],
    ["90% range", row => between(format === roughly ? compact : format, row.low, row.high)],
    ...isWorld ? [["Of these, displaced", row => roughly(row.displaced)]] : []
  ];
  // The bands open from the last observed total.
  const along = values => [...observed.slice(1).map(() => null), observed[observed.length - 1], ...values];
  const of = key => along(coming.map(row => row[key]));
  const thin = {symbol: "none", z: 4, lineStyle: {width: 1}};
  chart(id, {
    x: {type: "category", name: "First year of the period", data: rows.map(row => row.period), splitLine: {show: false}},
    y: {name: "People in five years", format: compact},
    series: [
      line(of("flow"), BLUE, {id: "projected"}),
      line(observed, INK, {id: "observed", z: 6}),
      ...rivals.map(other => line(along(other.world.slice(0, coming.length).map(([flow]) => flow)), MUTED, thin)),
      ...band("wide", of("low"), of("high"), PALE_BLUE),
      ...isWorld ? band("narrow", of("low50"), of("high50"), MIDDLE_BLUE) : []
    ],
    keys: [
      ["Observed", INK, "line"],
      ["Projected", BLUE, "line"],
      ...isWorld ? [["50% range", MIDDLE_BLUE]] : [],
      ["90% range", PALE_BLUE],
      ...rivals.length ? [["Other scenarios", MUTED, "line"]] : []
    ],
    tip: i => [
      years(rows[i].period),
      ...columns.slice(1).map(([label, cell]) => [label, cell(rows[i])]).filter(([, text]) => text !== UNKNOWN),
      ...i < past.length ? [] : rivals.map(other => [other.scenario, roughly(other.world[i - past.length]?.[0])])
    ]
  });
  table(`${id}-table`, columns, rows);
}

function showRuns(chosen, period) {
  const rows = data.runs.filter(run => run.periods.includes(period))
    .map(run => ({run, ...worldIn(run, run.periods.indexOf(period))}));
  const plot = cellPlot(rows.map(row => row.high), 0);
  say("runs-title", `Pathways and scenarios in ${years(period)}`);
  table("runs", [
    ["Pathway and scenario", ({run}) => element(run === chosen ? "b" : "span", {}, `${run.pathway}, ${run.scenario}`), "text"],
    ["World total", row => compact(row.flow)],
    ["90% range", row => range(row.low, row.high)],
    ["Of these, displaced", row => compact(row.displaced)],
    ["From zero", row => plot({...row, value: row.flow}), "plot"]
  ], rows);
}

function showCountry(run, step) {
  const country = Number(byId("country").value), direction = byId("direction").value;
  const {name, outflow, inflow, net, pressure, parts} = countryIn(run, country, step);
  say("country-summary", `In ${years(outflow.period)}, about ${roughly(outflow.flow)} people leave ${name}, `
    + `and ${roughly(inflow.flow)} arrive: a net ${net < 0 ? "loss" : "gain"} of ${roughly(Math.abs(net))}.`);
  showPartners(run, step, country, direction);
  const whole = parts.reduce((sum, part) => sum + part, 0), plot = cellPlot(parts, 0);
  say("parts-summary", `Its pressure index is ${index(pressure)}. These parts make it up.`);
  table("pressure-parts", [
    ["Part", i => data.pressureParts[i], "text"],
    ["Share", i => percent(whole ? parts[i] / whole : 0)],
    ["From zero", i => plot({value: parts[i], bar: true}), "plot"]
  ], [...parts.keys()]);
  showTotals("totals", data.countries[country][direction], run.periods.map((_, i) => countryIn(run, country, i)[direction]));
}

function showCorridors(run, step) {
  const rows = run.corridors[step].map(([origin, destination, flow, low, high, displaced]) =>
    ({name: `${data.countries[origin].name} to ${data.countries[destination].name}`, flow, low, high, displaced}));
  const plot = cellPlot(rows.flatMap(row => [row.flow, row.high]), 0);
  say("corridors-title", `The largest corridors in ${years(run.periods[step])}`);
  table("corridors", [
    ["Corridor", row => row.name, "text"],
    ["People", row => compact(row.flow)],
    ["90% range", row => range(row.low, row.high)],
    ["Of these, displaced", row => compact(row.displaced)],
    ["From zero", row => plot({...row, value: row.flow}), "plot"]
  ], rows);
}

function showIndices(run, step) {
  const rows = data.countries.map((_, country) => countryIn(run, country, step));
  const flagged = rows.filter(row => row.flagged).sort((a, b) => b.trapped - a.trapped);
  const columns = [
    ["Country", row => row.name, "text"],
    ["Pressure", row => index(row.pressure)],
    ["People who leave", row => compact(row.outflow.flow)],
    ["Trapped index", row => index(row.trapped)]
  ];
  say("pressure-title", `Pressure to leave in ${years(run.periods[step])}`);
  say("trapped-title", `Where people may be trapped in ${years(run.periods[step])}`);
  say("trapped-none", flagged.length ? "" : "No country is flagged in this period.");
  table("pressure", columns, rows.sort((a, b) => b.pressure - a.pressure), 10);
  table("trapped", columns, flagged, 10);
}

options("pathway", pathways.map(pathway => [pathway, pathway]));
if (pathways.includes("SSP2")) byId("pathway").value = "SSP2";
options("country", data.countries.map(({name}, i) => [i, name]).sort((a, b) => a[1].localeCompare(b[1], "en")));
options("direction", [["outflow", "Leave"], ["inflow", "Arrive"]]);
for (const id of ["pathway", "scenario", "period", "country", "direction", "partner"]) byId(id).onchange = show;
byId("simulated").hidden = !data.simulated;
showNotes(data.notes);
show();
