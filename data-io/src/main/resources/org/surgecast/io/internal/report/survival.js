// Curves by group, a regression's effects, and its checks.

const COLOURS = [BLUE, "#c2560c", "#1b8260", "#a3478f", "#8a6d00", "#3b9bc9", "#b3263a", MUTED];
const duration = numberFormat({maximumSignificantDigits: 5});
const reached = time => time == null ? "not reached" : duration(time);
const ratio = value => value != null && (value >= 1e5 || value < 1e-3) ? value.toExponential(1) : decimals(3)(value);
const pValue = p => p != null && p < 0.001 ? "<0.001" : decimals(3)(p);

/** The corners of a step function. */
const corners = values => values.flatMap((value, i) =>
  i ? [[data.times[i], values[i - 1]], [data.times[i], value]] : [[0, value]]);

/** ECharts stacks only over categories, so a band is one outline: out along its top, and back along its bottom. */
function stepBand(curve, color) {
  return {
    type: "line", data: [...corners(curve.high), ...corners(curve.low).reverse()], symbol: "none", silent: true,
    lineStyle: {opacity: 0}, areaStyle: {color, opacity: 0.15}, emphasis: {disabled: true}, tooltip: {show: false}
  };
}

function showCurves({curves, groups, times, ticks, groupedBy}) {
  say("curves-summary", (groupedBy ? `By ${groupedBy}.` : "") + (curves.length < groups.length
    ? ` The chart has the ${curves.length} largest of ${count(groups.length)} groups; curves.csv has them all.` : ""));
  const end = times.at(-1) || 1;
  chart("curves", {
    x: {
      type: "value", name: "Time", min: 0, max: end, interval: ticks[1],
      format: time => time === end && end !== ticks.at(-1) ? "" : duration(time)
    },
    y: {name: "Share that lasts longer", min: 0, max: 1, format: percent},
    series: [
      ...curves.map((curve, i) => line(curve.share.map((share, at) => [times[at], share]), COLOURS[i],
        {id: `curve-${i}`, step: "end", symbol: "none"})),
      ...curves.map((curve, i) => stepBand(curve, COLOURS[i]))
    ],
    keys: curves.map((curve, i) => [curve.name, COLOURS[i], "line"]),
    tip: at => [`Beyond ${duration(times[at])}`, ...curves.filter(curve => at < curve.share.length).map(curve =>
      [curve.name, `${chance(curve.share[at])} (${between(chance, curve.low[at], curve.high[at])})`])]
  });
  table("at-risk", [
    ["At risk at time", curve => curve.name, "text"],
    ...ticks.map((time, i) => [duration(time), curve => count(curve.atRisk[i])])
  ], curves);
}

function showGroups({groups, groupedBy, strata, logRank: [test]}) {
  table("groups", [
    [groupedBy || "Group", group => group.name, "text"],
    ["Rows", group => count(group.rows)],
    ["Events", group => count(group.events)],
    ["Median", group => reached(group.median)],
    ["95% interval", group => group.low == null ? UNKNOWN : between(reached, group.low, group.high)]
  ], groups, 20);
  if (!test) return;
  say("log-rank", `Log-rank test${strata ? `, within strata of ${strata}` : ""}: χ² = ${decimals(2)(test.statistic)} on `
    + `${plural(test.df, "degree")} of freedom, p ${test.p < 0.001 ? "< 0.001" : `= ${pValue(test.p)}`}. `
    + (test.p < 0.05 ? "The curves differ by more than chance readily explains." : "Chance could explain the gaps."));
}

function showFit(fit) {
  byId("fit").hidden = false;
  say("model", `${fit.model} model`);
  say("fit-summary", fit.effects.length === 0 ? "It has no covariates." : fit.onTime
    ? "A time ratio above 1 means that spells last longer. Each is for one unit of its term, with the others held still."
    : "A hazard ratio above 1 means that spells end sooner. Each is for one unit of its term, with the others held still.");
  const plot = cellPlot(fit.effects.flatMap(row => [row.value, row.low, row.high]), 1, Math.log);
  table("effects", [
    ["Term", row => row.term, "text"],
    [fit.onTime ? "Time ratio" : "Hazard ratio", row => ratio(row.value)],
    ["Log scale, line at 1", plot, "plot"],
    ["95% interval", row => between(ratio, row.low, row.high)],
    ["p", row => pValue(row.p)]
  ], fit.effects, 40);
  say("references", fit.references.length ? `Reference levels: ${fit.references.join(", ")}.` : "");
  table("measures", [["Measure", row => row[0], "text"], ["Value", row => row[2](row[1])]], [
    ["Concordance", fit.concordance, decimals(3)],
    ["AIC", fit.aic, decimals(1)],
    [fit.isCox ? "Log partial likelihood" : "Log-likelihood", fit.logLikelihood, decimals(1)],
    ["Shape", fit.shape, decimals(3)],
    ["Scale", fit.scale, decimals(3)],
    ["Standard errors", fit.errors === "model" ? "the model's own" : fit.errors, String]
  ].filter(row => row[1] != null));
}

function showCheck(tests, fit) {
  byId("check").hidden = false;
  const drifting = tests.slice(0, -1).filter(test => test.p < 0.05).map(test => test.name);
  say("check-summary", drifting.length
    ? `At the 5% level the hazard ratio changes with time for ${drifting.join(", ")}. One ratio is then only an average.`
    : "No single hazard ratio changes with time at the 5% level. With few events, the test can miss a change.");
  table("proportionality", [
    ["Covariate", test => test.name, "text"],
    ["χ²", test => decimals(2)(test.statistic)],
    ["Degrees of freedom", test => count(test.df)],
    ["p", test => pValue(test.p)]
  ], tests);
  say("check-source", fit.isCox ? "" : "This check is from a Cox fit of the same terms, not from the model above."
    + (fit.onTime ? " A model of log time does not assume proportional hazards." : ""));
}

const [only] = data.groups;
say("headline", `${plural(data.events, "event")} in ${plural(data.rows, "row")}` + (data.groups.length > 1
  ? `, in ${count(data.groups.length)} groups.`
  : only.median == null ? ". The median is not reached." : `. The median time is ${duration(only.median)}.`));
showCurves(data);
showGroups(data);
data.fit.forEach(showFit);
if (data.proportionality.length) showCheck(data.proportionality, data.fit[0]);
showNotes(data.notes.map(note => note[0].toUpperCase() + note.slice(1) + (note.endsWith(".") ? "" : ".")));
