// A planner's questions: the year or years to look at, scenarios side by side, and capacity.

/** What the year picker offers: each year, and the sum of the years up to each later one. */
const spans = [
  ...comingYears.map((year, index) => ({id: String(year), label: String(year), index})),
  ...comingYears.map((year, index) =>
    ({id: `${comingYears[0]}-${year}`, label: `${comingYears[0]} to ${year} together`, index, isSum: true})).slice(1)
];

/** Only totals keep their sums over paths. For a series the averages add up, and nothing else does. */
function figuresIn(span, outlook, scenario) {
  const years = forecastOf(outlook, scenario);
  if (!span.isSum) return years[span.index];
  if (outlook.sums) return unpack(outlook.sums[scenario], comingYears)[span.index];
  return {mean: years.slice(0, span.index + 1).reduce((sum, year) => sum + year.mean, 0), centre: null, ranges: bands.map(() => [])};
}

const scenarioName = index => index ? data.scenarios[index].name : "All scenarios, weighted";

function showScenarios(outlook, span, when) {
  byId("scenarios-section").hidden = !outlook || data.scenarios.length === 1;
  if (byId("scenarios-section").hidden) return;
  const rows = data.scenarios.map(({weight}, index) => ({weight, index, ...figuresIn(span, outlook, index)}));
  const plot = cellPlot(rows.flatMap(row => [row.centre ?? row.mean, row.ranges[0]?.[1]]), 0);
  say("scenarios-title", `Scenarios side by side, in ${when}`);
  table("scenarios", [
    ["Scenario", row => scenarioName(row.index), "text"],
    ["Weight", row => finePercent(row.weight)],
    [CENTRE, row => count(row.centre)],
    ...bands.slice(0, 1).map(({name}) => [name, row => between(count, ...row.ranges[0])]),
    ...hasMedian ? [["Average", row => count(row.mean)]] : [],
    ["On one scale, from 0", ({centre, mean, ranges: [[low, high] = []]}) => plot({value: centre ?? mean, low, high}), "plot"]
  ], [...rows.slice(1), rows[0]]);
}

function showCapacity(total, scenario) {
  const capacity = byId("capacity").valueAsNumber, isAsked = total?.peaks && capacity >= 0;
  const passing = index => {
    const peaks = total.peaks[scenario][index], share = peaks.filter(peak => peak > capacity).length / peaks.length;
    return share === 0 ? "<1%" : share === 1 ? ">99%" : percent(share);
  };
  const years = index => index ? `any year from ${comingYears[0]} to ${comingYears[index]}` : String(comingYears[0]);
  const last = comingYears.length - 1;
  byId("capacity-picker").hidden = !total?.peaks;
  say("capacity-answer", !total?.peaks ? "Choose all origins to ask this of a destination, a group or the whole."
    : isAsked ? `The chance of more than ${count(capacity)} arrivals in ${years(last)} is ${passing(last)}, to the nearest 2%.`
    : "Give a number, to see the chance that any year passes it.");
  table("capacities", [["In", years, "text"], ["Chance of passing capacity", passing]],
    isAsked ? comingYears.map((_, index) => index) : []);
}
