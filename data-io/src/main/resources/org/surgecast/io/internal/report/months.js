// The months ahead, and the early warnings.

function showMonths(members, outlook, scenario, subject) {
  byId("months-section").hidden = !data.months;
  if (!data.months) return;
  const {unit, past, coming} = data.months;
  const history = past.map((time, i) => ({time, ...sumOf(members.map(({monthCounts}) => monthCounts[i]))}));
  const isKnown = time => history.some(row => row.time === time && row.count !== null);
  const first = coming.findIndex(time => !isKnown(time));
  const forecast = outlook ? unpack(outlook.monthFigures[scenario], coming).slice(first) : [];
  const unreported = forecast.filter(({time}) => time <= past.at(-1) && !isKnown(time));
  say("months-title", `${subject}, by ${unit}`);
  say("months-help", `The data end with ${past.at(-1)}.` + (unreported.length
    ? ` They are not complete for ${plural(unreported.length, unit)} of this selection, which the forecast fills in first.`
    : ""));
  showFan(history.filter(({time}) => !outlook || time < coming[first]), forecast, {isSum: true, unit, prefix: "month-"});
}

function showWarnings(warnings, link) {
  byId("warnings-section").hidden = warnings.length === 0;
  if (warnings.length === 0) return;
  say("warnings-title", `Early warning for ${warnings[0].year}`);
  table("warnings", [
    ["Origin and destination", warning => link(`${warning.from} to ${warning.to}`, warning), "text"],
    ["A wave", warning => warning.ends ? "ends" : "starts"],
    ["Chance", warning => chance(warning.chance)],
    ["Arrivals at stake", warning => roughly(warning.atStake)],
    ["Arrived so far", warning => count(warning.soFar)],
    ["Middle forecast", warning => roughly(warning.median)],
    ["Wave threshold", warning => count(warning.threshold)]
  ], warnings, 5);
}
