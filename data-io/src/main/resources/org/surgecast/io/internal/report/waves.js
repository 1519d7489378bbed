// Live waves, how long waves last, and the hazard ratios.

function showRule({threshold, minRun, gapTolerance, minPeak}) {
  if (data.ownWaves) {
    say("rule", "The past and live waves here were found by a definition that the forecast's author supplied.");
    return;
  }
  say("rule", `A wave is a spell of arrivals from one origin to one destination at least ${finePercent(threshold)} above `
    + `their usual level. It is confirmed after ${plural(minRun, "such year")}${minRun > 1 ? " in a row" : ""}`
    + (minPeak ? `, once a year has had ${plural(minPeak, "arrival")}` : "")
    + (gapTolerance ? `, and may outlast ${plural(gapTolerance, "low year")}.` : "."));
}

const medianYears = years => years < 0 ? "over 10" : String(years);

function showLiveWaves(waves, link) {
  const confirmed = waves.filter(wave => wave.confirmed).length;
  say("live-summary", waves.length === 0
    ? `None is under way here in ${data.referenceYear}.`
    : `In ${data.referenceYear} this selection has ${plural(confirmed, "confirmed wave")}, and `
      + `${count(waves.length - confirmed)} not yet confirmed.`
      + (data.scenarios.length > 1 ? " Scenarios do not change these figures." : ""));
  byId("live-help").hidden = waves.length === 0;
  table("live", [
    ["Origin and destination", wave => link(`${wave.from} to ${wave.to}`, wave), "text"],
    [isUnderWay ? "Last whole year" : `Arrivals in ${data.referenceYear}`, wave => count(wave.latest)],
    ...[1, 3, 5].map((years, i) => [`Still running in ${data.referenceYear + years}`, wave => chance(wave.lasting[i])]),
    ["Years left", wave => medianYears(wave.yearsLeft)],
    ["Years until under half its peak", wave => wave.yearsToHalf === 0 ? "already" : medianYears(wave.yearsToHalf)],
    ["People in the next five years", ({toCome: [median, low, high]}) => `${roughly(median)} (${between(compact, low, high)})`],
    ["Began", wave => String(wave.start)],
    ["Usual level", wave => count(wave.baseline)],
    ["Peak", wave => count(wave.peak)],
    ["Confirmed", wave => wave.confirmed ? "yes" : `${chance(wave.chanceReal)} chance`]
  ], [...waves].sort((a, b) => (b.latest ?? b.peak) - (a.latest ?? a.peak)), 10);
}

function showSurvival(points) {
  const half = points.find(point => point.share <= 0.5 + 1e-9);
  say("survival-summary", half
    ? `An estimated ${percent(1 - half.share)} of waves last no more than ${plural(half.years, "year")}.`
    : "Too few waves have ended to say how long a typical one lasts.");
  const columns = [
    ["Lasting more than", point => plural(point.years, "year"), "text"],
    ["Share of waves", point => chance(point.share)],
    ["95% interval", point => between(chance, point.low, point.high)]
  ];
  table("survival-table", columns, points.slice(1));
  const along = name => points.map(point => point[name]), step = {step: "end"};
  chart("survival", {
    x: {type: "category", name: "Years", data: along("years"), boundaryGap: false, splitLine: {show: false}},
    y: {name: "Share of waves that last longer", min: 0, max: 1, format: percent},
    series: [line(along("share"), BLUE, step), ...band("band", along("low"), along("high"), PALE_BLUE, step)],
    keys: [["Share of waves", BLUE, "line"], ["95% interval", PALE_BLUE]],
    tip: i => [`More than ${plural(i, "year")}`, ...columns.slice(1).map(([label, cell]) => [label, cell(points[i])])]
  });
}

function showHazardRatios({hazardRatios, method}) {
  const plot = cellPlot(hazardRatios.flatMap(row => [row.ratio, row.low, row.high]), 1, Math.log);
  table("ratios", [
    ["A wave with", row => row.label, "text"],
    ["Hazard ratio", row => decimals(2)(row.ratio)],
    ["95% interval", row => row.low === null ? "not estimated" : between(decimals(2), row.low, row.high)],
    ["Left of the line lasts longer", row => plot({...row, value: row.ratio}), "plot"]
  ], hazardRatios);
  say("ratios-help", [
    hazardRatios.some(row => row.isFallRisk) && "The risk of a fall is what the size and history of a flow already say "
      + "about its dropping below the threshold. A ratio of 2 takes that risk at face value. The other ratios show only "
      + "what is left beyond it, and the fit draws them towards 1, so a ratio near 1 does not mean that a trait is unimportant.",
    method === "baseline-only" && "The baseline-only method does not use these ratios in its forecast."
  ].filter(Boolean).join(" "));
}
