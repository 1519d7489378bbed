// The pickers, and all that follows them. No figure here is a sum of forecasts: totals come from the simulation.

const ALL = data.total;
const series = data.outlooks.filter(outlook => outlook.counts);
const [YEAR, YEAR_BASIS] = {
  CALENDAR: ["", "Years are calendar years."],
  FISCAL: ["fiscal year ", "Years are the publisher's fiscal years (in the United States, October to September)."],
  JULY_TO_JUNE: ["the year to June ", "Years run from July to June, and are named for the year in which they end."]
}[data.yearBasis];

const groups = new Map(data.groups.map(({name, destinations}) => [name, destinations]));
const PICKERS = ["destination", "origin", "scenario", "year", "capacity"];

const within = ({to, from}) => flow =>
  (to === ALL || flow.to === to || groups.get(to)?.includes(flow.to)) && (from === ALL || flow.from === from);

/** Lists the names, after the choice of all of them if there are several. */
function offer(id, names, all, more = []) {
  const pairs = [...new Set(names)].sort(new Intl.Collator("en").compare).map(name => [name, name]);
  options(id, pairs.length > 1 ? [[ALL, all], ...more, ...pairs] : pairs);
}

function offerOrigins() {
  const reached = series.filter(within({to: byId("destination").value, from: ALL}));
  offer("origin", reached.map(flow => flow.from), "All origins");
}

/** A button that shows another series or total. */
function link(label, {to, from}) {
  const onclick = () => {
    byId("destination").value = to;
    offerOrigins();
    if (byId("origin").length > 1) byId("origin").value = from;
    show();
    byId("destination").focus();
    scrollTo(0, 0);
  };
  return element("button", {onclick}, label);
}

/** The stored total of a selection if it has one, since that also holds new origins and sums over years. */
function outlookOf(chosen, members) {
  const stored = (to, from) => data.outlooks.find(outlook => outlook.to === to && outlook.from === from);
  const isWhole = chosen.from === ALL || byId("origin").length === 1;
  const total = isWhole && stored(chosen.to, ALL);
  // One series that is picked by name is shown as itself, unless nothing else adds to its total.
  if (total && (chosen.from === ALL || members.length > 1 || String(total.figures) === String(members[0].figures))) return total;
  return members.length === 1 ? members[0] : undefined;
}

/** The address holds the selection, so that it can be shared. Scenarios go by name. */
function remember() {
  const values = PICKERS.map(id => [id, id === "scenario" ? data.scenarios[byId(id).value].name : byId(id).value]);
  window.history.replaceState(null, "", `#${new URLSearchParams(values.filter(([, value]) => value))}`);
}

function recall() {
  const asked = new URLSearchParams(location.hash.slice(1));
  for (const id of PICKERS) {
    const picker = byId(id);
    const value = id === "scenario" ? String(data.scenarios.findIndex(({name}) => name === asked.get(id))) : asked.get(id);
    if (!picker.options) picker.value = value ?? "";
    else picker.selectedIndex = Math.max(0, [...picker.options].findIndex(option => option.value === value));
    if (id === "destination") offerOrigins();
  }
  show();
}

function show() {
  const chosen = {to: byId("destination").value, from: byId("origin").value};
  const scenario = Number(byId("scenario").value);
  const members = series.filter(within(chosen));
  const span = spans.find(({id}) => id === byId("year").value), when = YEAR + span.label;
  const outlook = outlookOf(chosen, members);
  const forecast = outlook ? forecastOf(outlook, scenario) : [];
  const history = historyOf(members);
  const route = (chosen.from === ALL ? "" : ` from ${chosen.from}`) + (chosen.to === ALL ? "" : ` to ${chosen.to}`);
  const subject = route ? `Arrivals${route}` : "Total arrivals";

  say("headline", outlook
    ? headline(subject, figuresIn(span, outlook, scenario), when, scenario)
    : `${subject} are forecast for each of ${count(members.length)} destinations, but not as one total.`);
  say("basis", (history.length ? `Recorded in ${YEAR}${pastYears.at(-1)}: ${observed(history.at(-1))}. ` : "")
    + `Figures are arrivals a year. ${YEAR_BASIS}`);
  say("fan-title", `${subject}, ${data.firstYear} to ${forecast.at(-1)?.time ?? pastYears.at(-1) ?? data.firstYear}`);
  say("fan-help", fanHelp(history, forecast));
  showWarnings((data.warnings ?? []).filter(within(chosen)), link);
  showMonths(members, outlook, scenario, subject);
  showFan(history, forecast, {isSum: members.length > 1});
  showScenarios(outlook, span, when);
  showCapacity(outlook, scenario);
  showParts(chosen, members, scenario, span, when);
  showLiveWaves(data.liveWaves.filter(within(chosen)), link);
  remember();
}

function headline(subject, {mean, centre, ranges, soFar}, when, scenario) {
  const mix = data.scenarios.length > 1 ? ` in a weighted mix of ${data.scenarios.length - 1} scenarios` : "";
  return `${subject} are forecast at ${centre === null ? "an average of " : ""}about ${roughly(centre ?? mean)} in ${when}`
    + (scenario ? ` under the scenario “${data.scenarios[scenario].name}”` : mix)
    + (ranges[0]?.length ? `, with a ${bands[0].name} of ${between(roughly, ...ranges[0])}.` : ".")
    + (soFar === undefined ? "" : ` That is ${count(soFar)} so far, and about ${roughly(centre - soFar)} more.`);
}

function fanHelp(history, forecast) {
  return [
    !forecast.length && "This chart shows the past only. The forecast for each destination is in the table below.",
    forecast.length && hasMedian && "Arrivals are as likely to be above the middle forecast as below it. Rare large "
      + "surges can lift the average well above it.",
    forecast.length && bands.length && `The model gives each year a ${finePercent(bands[0].high - bands[0].low)} chance `
      + `of falling within its ${bands[0].name}.`,
    history.some(past => past.count === null) && "A gap in the line is a year whose count is unknown, not zero."
  ].filter(Boolean).join(" ");
}

/** The destinations of a total over destinations, or else the origins of one destination. */
function showParts(chosen, members, scenario, span, when) {
  byId("parts-section").hidden = members.length === 1;
  const byDestination = chosen.to === ALL || groups.has(chosen.to);
  const parts = byDestination && chosen.from === ALL
    ? data.outlooks.filter(part => part.to !== ALL && !groups.has(part.to) && part.from === ALL && within(chosen)(part))
    : members;
  const rows = parts.map(part => ({part, ...figuresIn(span, part, scenario)}))
    .sort((a, b) => b.centre - a.centre || b.mean - a.mean);
  const latest = part => historyOf(members.filter(within(part))).pop();
  const top = rows.reduce((most, row) => Math.max(most, row.centre ?? row.mean, row.ranges[0]?.[1] ?? 0), 0);
  const plot = cellPlot([top], 0), hasRanges = rows[0].centre !== null;
  say("parts-title", `${byDestination ? "Destinations" : "Origins"} in ${when}`);
  table("parts", [
    [byDestination ? "Destination" : "Origin", ({part}) => link(byDestination ? part.to : part.from, part), "text"],
    ...pastYears.length ? [[`Recorded in ${pastYears.at(-1)}`, ({part}) => observed(latest(part))]] : [],
    ...isUnderWay && span.index === 0 ? [["Arrived so far", row => count(row.soFar)]] : [],
    hasRanges ? [CENTRE, row => count(row.centre)] : ["Average", row => count(row.mean)],
    ...bands.slice(0, hasRanges ? 1 : 0).map(({name}) => [name, row => between(count, ...row.ranges[0])]),
    ["On one scale, from 0", ({centre, mean, ranges: [[low, high] = []]}) => plot({value: centre ?? mean, low, high}), "plot"]
  ], rows, 10);
}

function showModel(model) {
  const startsNoWaves = ["lifecycle", "plain"].includes(model?.method);
  say("caution", startsNoWaves
    ? `Do not plan by these ranges. The ${model.method} method starts no new waves, and its ranges are far too narrow on `
      + "real data."
    : "");
  byId("limit-anchor").hidden = !model || startsNoWaves || data.horizon < 4;
  byId("limit-waves").hidden = byId("live-section").hidden = !model;
  byId("survival-section").hidden = !data.survival;
  byId("ratios-section").hidden = !model?.hazardRatios.length;
  if (model) {
    showRule(model);
    document.querySelector("footer").prepend(`Method: ${model.method}, fitted on ${model.firstYear} to ${model.lastYear}. `);
  }
  if (data.survival) showSurvival(data.survival);
  if (model?.hazardRatios.length) showHazardRatios(model);
}

offer("destination", series.map(flow => flow.to), "All destinations", data.groups.map(({name}) => [name, `${name} (group)`]));
options("year", spans.map(({id, label}) => [id, label]));
options("scenario", data.scenarios.map(({name, weight}, i) =>
  [i, i ? `${name} (weight ${finePercent(weight)})` : "All scenarios, weighted"]));
byId("scenario").parentElement.hidden = byId("limit-scenarios").hidden = data.scenarios.length === 1;
byId("destination").onchange = () => {
  offerOrigins();
  show();
};
byId("origin").onchange = byId("scenario").onchange = byId("year").onchange = byId("capacity").oninput = show;
onhashchange = recall;
byId("simulated").hidden = !data.simulated;
showNotes(data.notes);
recall();
showModel(data.model);
