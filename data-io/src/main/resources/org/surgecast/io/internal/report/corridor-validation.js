// A score's fold is 0 where it is pooled over all folds but the first.

const ORANGE = "#b86a00";
const GROUPS = new Map([
  ["zero", "Corridors predicted to be empty"],
  ["low", "Small corridors"],
  ["medium", "Middling corridors"],
  ["high", "Large corridors"],
  ["outflows", "Countries' outflows"],
  ["inflows", "Countries' inflows"]
]);
const score = decimals(3);
const lastPeriod = data.periods[data.periods.length - 1];
const years = (first, last) => `${first}–${last + 4}`;
const foldName = fold => fold ? `Fold ${fold}: trained on ${years(data.periods[0], data.periods[fold - 1])}` : "Pooled, from fold 2";
const scoreOf = (protocol, fold, method) =>
  data.scores.find(one => one.protocol === protocol && one.fold === fold && one.method === method);

function showScores(protocol) {
  const r2 = (fold, method) => scoreOf(protocol, fold, method)?.r2 ?? null;
  const folds = data.folds.map(fold => fold.number);
  const methods = [...new Set([
    data.stack, data.persistence, ...data.scores.filter(one => one.protocol === protocol).map(one => one.method)
  ])];
  chart(protocol, {
    x: {type: "category", name: "Fold", data: folds, splitLine: {show: false}},
    y: {name: "R² (higher is better)", scale: true, format: score},
    series: [
      line(folds.map(fold => r2(fold, data.stack)), BLUE, {id: "stack", z: 6, symbolSize: 9}),
      line(folds.map(fold => r2(fold, data.persistence)), ORANGE, {lineStyle: {width: 2, type: "dotted"}})
    ],
    keys: [["The model (stack)", BLUE, "line"], ["Persistence", ORANGE, "dashed"]],
    tip: i => [foldName(folds[i]), ...methods.map(method => [method, score(r2(folds[i], method))])]
  });
  const cell = (fold, text) => element(fold ? "span" : "b", {}, text);
  table(`${protocol}-table`, [
    ["Fold", fold => cell(fold, foldName(fold)), "text"],
    ...methods.map(method => [method, fold => cell(fold, score(r2(fold, method)))]),
    ["Predictions", fold => count(scoreOf(protocol, fold, data.stack)?.rows)]
  ], [...folds, 0]);
}

function showCoverage() {
  say("coverage-summary", `Ranges were set from errors before ${lastPeriod}, and checked on ${years(lastPeriod, lastPeriod)}. `
    + "A 50% range should hold about half of the outcomes, and a 90% range nine in ten.");
  const plot = cellPlot([0.7, 1, ...data.coverage.map(group => group.cover90)], 0.9);
  table("coverage", [
    ["Ranges of", ({group}) => GROUPS.get(group) ?? group, "text"],
    ["Outcomes", group => count(group.cases)],
    ["In the 50% range", group => finePercent(group.cover50)],
    ["In the 90% range", group => finePercent(group.cover90)],
    ["The line is 90%", group => plot({value: group.cover90}), "plot"]
  ], data.coverage);
  byId("coverage-section").hidden = data.coverage.length === 0;
}

function showFolds() {
  table("totals", [
    ["Period", i => years(data.periods[i], data.periods[i]), "text"],
    ["Observed", i => compact(data.observed[i])],
    ...data.folds.map(({number, totals}) => [`Fold ${number}`, i => i < number ? "" : compact(totals[i - number])])
  ], [...data.periods.keys()]);
  const members = new Set(data.folds.flatMap(fold => fold.weights.map(([member]) => member)));
  table("weights", [
    ["Fold", fold => foldName(fold.number), "text"],
    ...[...members].map(member => [member, fold => decimals(2)(new Map(fold.weights).get(member))])
  ], data.folds);
}

const pooled = protocol => [data.stack, data.persistence].map(method => score(scoreOf(protocol, 0, method)?.r2));
const [rolled, rolledPersistence] = pooled("RECURSIVE"), [lagged, laggedPersistence] = pooled("OBSERVED_LAGS");
say("headline", `Run forward as in a projection, the model had an R² of ${rolled} on past periods, beside `
  + `${rolledPersistence} for persistence: the same rate as before.`);
say("basis", `Told the true flows of earlier periods, it had ${lagged} beside ${laggedPersistence}. A corridor is the flow `
  + "from one country to another in five years. Each fold trains on the first periods, and is tested on all later ones.");
byId("simulated").hidden = !data.simulated;
table("persons", [
  ["Period and method", row => `${years(row.period, row.period)}, ${row.method.replace("_", " ")}`, "text"],
  ["Average miss", row => roughly(row.mae)],
  ["Relative miss", row => percent(row.mape)]
], [...data.persons].sort((a, b) => b.period - a.period));
showScores("RECURSIVE");
showScores("OBSERVED_LAGS");
showCoverage();
showFolds();
showNotes(data.notes);
