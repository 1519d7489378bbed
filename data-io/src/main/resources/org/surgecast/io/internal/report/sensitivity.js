const SOURCES = new Map([
  ["detection", "Whether unconfirmed waves are real"],
  ["coefficients", "The estimates of what ends a wave"],
  ["frailty", "How destinations differ in the length of waves"],
  ["wave_course", "How high waves run while they last"],
  ["baseline", "Ordinary ups and downs outside waves"],
  ["new_waves", "Waves that have not begun"],
  ["newcomers", "Origins that are new to a destination"],
  ["shared_shocks", "Shocks that hit many places at once"],
  ["scenarios", "Differences between scenarios"]
]);

function showRules(rules) {
  const medians = rules.map(rule => rule.median), year = rules[0].year;
  say("headline", rules.length === 1
    ? `Under the one definition of a wave tried, total arrivals in ${year} are forecast at about ${roughly(medians[0])}.`
    : `Across ${rules.length} definitions of a wave, the middle forecast of total arrivals in ${year} runs from `
      + `${between(roughly, Math.min(...medians), Math.max(...medians))}.`);
  const plot = cellPlot(rules.map(rule => rule.high), 0);
  table("rules", [
    ["Definition", rule => `${finePercent(rule.threshold)} above, for ${plural(rule.minRun, "year")}`, "text"],
    [`Middle forecast for ${year}`, rule => count(rule.median)],
    ["90% range", rule => between(count, rule.low, rule.high)],
    ["On one scale, from 0", rule => plot({...rule, value: rule.median}), "plot"],
    ["Waves found", rule => count(rule.waves)],
    ["Still running", rule => count(rule.activeWaves)],
    ["Typical length, years", rule => count(rule.medianDuration)]
  ], rules);
}

function showSources(sources) {
  const {to, from, year, width} = sources[0];
  const route = (from === data.total ? "" : ` from ${from}`) + (to === data.total ? "" : ` to ${to}`);
  say("sources-summary", `The 90% range of all arrivals${route} in ${year} is ${plural(width, "arrival")} wide. Each `
    + "row shows how much narrower it is with one source of uncertainty held still.");
  const plot = cellPlot(sources.map(source => source.share), 0);
  table("sources", [
    ["Source", source => SOURCES.get(source.name) ?? source.name, "text"],
    ["Narrower by", source => percent(source.share)],
    ["On one scale", source => plot({value: source.share, bar: true}), "plot"],
    ["Width without it", source => count(source.widthWithout)]
  ], [...sources].sort((a, b) => b.share - a.share));
}

say("headline", "What the forecast depends on");
showNotes(data.notes);
if (data.rules.length) showRules(data.rules); else byId("rules-section").hidden = true;
if (data.sources.length) showSources(data.sources); else byId("sources-section").hidden = true;
