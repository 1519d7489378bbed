// A score's horizon is 0 where it covers all years ahead.

const GROUPS = new Map([
  ["ALL", "All flows"],
  ["LARGE", "Flows of 20 or more a year"],
  ["IN_WAVE", "Flows in a wave"],
  ["TOTALS", "Destinations' totals"]
]);
const OTHER_METHOD = "#b9c3cc";
const ratio = decimals(2);
const nameOf = method => method === data.persistence ? `${method} (same as last year)` : method;

function show() {
  const [method, group, measure] = ["method", "group", "measure"].map(id => byId(id).value);
  const scores = data.scores.filter(score => score.group === group);
  const overall = scores.filter(score => score.horizon === 0);
  const own = overall.find(score => score.method === method);
  const columns = [
    ["Relative error", score => ratio(score[measure])],
    ["In the 50% range", score => chance(score.cover50)],
    ["In the 90% range", score => chance(score.cover90)],
    ["Average miss", score => count(score.mae)]
  ];
  const plot = cellPlot(overall.map(score => score[measure]), 1);
  const label = score => element(score === own ? "b" : "span", {}, nameOf(score.method));

  say("headline", headline(own, own[measure]));
  say("basis", `${plural(own.cases, "forecast")}, made from ${data.referenceYears.join(", ")} with only the years known `
    + "by then, and scored against what came. A flow is one origin's arrivals at one destination.");
  table("scores", [
    ["Method", label, "text"],
    ...columns,
    ["Left of the line is better", score => score[measure] === null ? "" : plot({value: score[measure], bar: true}), "plot"]
  ], overall);
  showHorizons(scores.filter(score => score.horizon > 0), method, measure, columns);
  showCalibration(own);
  table("comparisons", [
    ["Error of", pair => `${pair.method}, over that of ${pair.rival}`, "text"],
    ["Ratio", pair => ratio(pair[measure][0])],
    ["95% interval", pair => between(ratio, pair[measure][1], pair[measure][2])]
  ], data.comparisons.filter(pair => pair.group === group && [pair.method, pair.rival].includes(method)));
  table("by-year", [["Reference year", score => String(score.year), "text"], ...columns], data.byYear.flatMap(({year, scores}) =>
    scores.filter(score => score.group === group && score.method === method).map(score => ({year, ...score}))));
}

function headline({method, cover90}, relative) {
  const held = `90% ranges held ${chance(cover90)} of outcomes.`;
  if (method === data.persistence || relative === null) return `The ${method} method's ${held}`;
  const gap = percent(Math.abs(1 - relative));
  const verdict = gap === percent(0) ? "about the same error as" : `${gap} ${relative < 1 ? "less" : "more"} error than`;
  return `On past years, the method “${method}” had ${verdict} repeating last year's count, and its ${held}`;
}

function showHorizons(scores, method, measure, columns) {
  const of = name => scores.filter(score => score.method === name);
  const errors = name => of(name).map(score => score[measure]);
  const own = of(method), others = data.methods.filter(name => name !== method && name !== data.persistence);
  chart("horizons", {
    x: {type: "category", name: "Years ahead", data: own.map(score => score.horizon), splitLine: {show: false}},
    y: {name: "Relative error (lower is better)", scale: true, format: ratio},
    series: [
      line(errors(method), BLUE, {z: 6, symbolSize: 9}),
      guide(own.map(() => 1)),
      ...others.map(name => line(errors(name), OTHER_METHOD))
    ],
    keys: [
      [method, BLUE, "line"],
      ...others.length ? [["Other methods", OTHER_METHOD, "line"]] : [],
      ["Same as last year", MUTED, "dashed"]
    ],
    tip: i => [`${plural(own[i].horizon, "year")} ahead`, ...data.methods.map(name => [name, ratio(errors(name)[i])])]
  });
  table("horizons-table", [
    ["Years ahead", score => String(score.horizon), "text"],
    ["Method", score => element(score.method === method ? "b" : "span", {}, score.method), "text"],
    ...columns
  ], scores);
}

/** Shares that came true against chances that were stated, each a span from `low` to `high`, with a dot if `value`. */
function agreement(id, points, {x, y, key, columns}) {
  const share = {type: "value", min: 0, max: 1, format: percent};
  const span = ({stated, low, high}) => line([[stated, low], [stated, high]], "#5b97c7", {
    symbol: "rect", symbolSize: [10, 2], lineStyle: {width: 4}, tooltip: {show: false}
  });
  const dots = points.map(({stated, value, low}) => [stated, value ?? low]);
  const hasDots = points.some(point => point.value != null);
  chart(id, {
    x: {...share, name: x},
    y: {...share, name: y},
    series: [
      line(dots, BLUE, {z: 6, symbolSize: hasDots ? 9 : 0, lineStyle: {opacity: 0}}),
      guide([[0, 0], [1, 1]]),
      ...points.filter(point => point.low != null).map(span)
    ],
    keys: [[key, "#5b97c7"], ["Perfect agreement", MUTED, "dashed"]],
    tip: i => [key, ...columns.map(([label, cell]) => [label, cell(points[i])])]
  });
  table(`${id}-table`, columns, points);
}

function showCalibration(score) {
  agreement("calibration", data.levels.map((stated, i) => ({stated, low: score.below[i], high: score.atOrBelow[i]})), {
    x: "Level of the forecast",
    y: "Share of outcomes below it",
    key: nameOf(score.method),
    columns: [
      ["Level", point => percent(point.stated), "text"],
      ["Outcomes below", point => finePercent(point.low)],
      ["At or below", point => finePercent(point.high)]
    ]
  });
}

function showEndings() {
  const {bins} = data.checks[byId("check").value];
  agreement("endings", bins.map(bin => ({...bin, stated: bin.predicted, value: bin.observed})), {
    x: "Predicted chance of ending",
    y: "Share that ended",
    key: "Similar waves, with a 95% interval",
    columns: [
      ["Predicted", bin => chance(bin.predicted), "text"],
      ["Ended", bin => chance(bin.observed)],
      ["95% interval", bin => between(chance, bin.low, bin.high)],
      ["Wave-years", bin => count(bin.cases)]
    ]
  });
}

function showChecks() {
  const name = check => `${check.method}, on unseen ${check.heldOut}s`;
  table("checks", [
    ["Method", name, "text"],
    ["Wave-years", check => count(check.cases)],
    ["Concordance", check => ratio(check.concordance)],
    ["Brier score", check => decimals(3)(check.brier)]
  ], data.checks);
  options("check", data.checks.map((check, i) => [i, name(check)]));
  byId("check").onchange = showEndings;
  showEndings();
}

function showMonthScores() {
  const target = score => score.target === "MONTHS" ? "Months ahead" : "The year under way";
  table("month-scores", [
    ["Forecasts of", score => `${target(score)}: ${score.group === "LARGE" ? "flows of 20 or more a month" : GROUPS.get(score.group).toLowerCase()}`, "text"],
    ["Method", score => score.method, "text"],
    ["Relative error", score => ratio(score.relativeWis)],
    ["On the log scale", score => ratio(score.relativeLogWis)],
    ["In the 90% range", score => chance(score.cover90)]
  ], data.monthScores.filter(score => score.method !== data.persistence));
}

function showChances() {
  const name = check => `${check.event.replaceAll("_", " ")} (${check.group.toLowerCase()}, ${check.method})`;
  table("chance-scores", [
    ["Event", name, "text"],
    ["Cases", check => count(check.cases)],
    ["Brier score", check => decimals(3)(check.brier)],
    ["At the pace so far", check => decimals(3)(check.paceBrier)]
  ], data.chances, 8);
  options("event", data.chances.map((check, i) => [i, name(check)]));
  byId("event").onchange = () => agreement("chances", data.chances[byId("event").value].bins, {
    x: "Stated chance",
    y: "Share that came true",
    key: "Similar chances",
    columns: [["Stated", bin => chance(bin.stated), "text"], ["Came true", bin => chance(bin.value)], ["Cases", bin => count(bin.cases)]]
  });
  byId("event").onchange();
}

options("method", data.methods.map(method => [method, nameOf(method)]));
byId("method").value = data.methods.includes("default") ? "default" : data.methods[1] ?? data.persistence;
options("group", [...new Set(data.scores.map(score => score.group))].map(group => [group, GROUPS.get(group) ?? group]));
options("measure", [["relativeWis", "In arrivals"], ["relativeLogWis", "In proportion (log scale)"]]);
byId("method").onchange = byId("group").onchange = byId("measure").onchange = show;
showNotes(data.notes);
if (data.scores.length) show(); else say("headline", "No whole year could be scored.");
document.querySelectorAll(".yearly").forEach(part => part.hidden = data.scores.length === 0);
if (data.monthScores.length) showMonthScores(); else byId("months-section").hidden = true;
if (data.chances.length) showChances(); else byId("chances-section").hidden = true;
if (data.checks.length) showChecks(); else byId("checks-section").hidden = true;
