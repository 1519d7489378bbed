// The fan chart over the history, and the tables of its numbers.

const WAVE = "#f7e0b6", CANDIDATE = "#fdf4e3", ARRIVED = "#b9c3cc", BAND_COLOURS = [PALE_BLUE, "#b5d0e7", "#88b3d8"];
const yearsFrom = (first, length) => Array.from({length}, (_, i) => first + i);
const pastYears = yearsFrom(data.firstYear, data.firstComingYear - data.firstYear);
const comingYears = yearsFrom(data.firstComingYear, data.referenceYear + data.horizon - data.firstComingYear + 1);
const isUnderWay = data.firstComingYear === data.referenceYear;
const hasMedian = data.levels.includes(0.5);
const CENTRE = hasMedian ? "Middle forecast" : "Average forecast";

/** The widest first. */
const bands = data.bands.map(([low, high], i) => ({
  low, high,
  colour: BAND_COLOURS[i],
  name: Math.abs(low + high - 1) < 1e-9
    ? `${finePercent(high - low)} range`
    : `range from the ${finePercent(low)} to the ${finePercent(high)} level`
}));

/** The figures of each coming year or month, with a [low, high] for each band. */
function unpack(figures, times) {
  const width = 1 + data.levels.length;
  return times.map((time, i) => {
    const [mean, ...quantiles] = figures.slice(i * width, (i + 1) * width);
    const at = level => quantiles[data.levels.indexOf(level)];
    return {time, mean, centre: hasMedian ? at(0.5) : mean, ranges: bands.map(({low, high}) => [at(low), at(high)])};
  });
}

function forecastOf(outlook, scenario) {
  return unpack(outlook.figures[scenario], comingYears)
    .map(coming => coming.time === data.referenceYear ? {...coming, soFar: outlook.soFar} : coming);
}

/** A sum is unknown if a part is, but is at least the sum of the others. */
function sumOf(counts) {
  const known = counts.reduce((sum, part) => sum + (part ?? 0), 0), unknown = counts.includes(null);
  return {count: unknown ? null : known, atLeast: unknown && known ? known : null};
}

/** The summed counts of some series in each past year.  */
function historyOf(members) {
  return pastYears.map((year, i) => {
    let inWaves = 0, wave = null;
    for (const {counts, waves} of members) {
      const span = waves.find(([start, end]) => start <= year && year <= end);
      if (span) wave = span[2] ? "confirmed" : "unconfirmed";
      if (span?.[2]) inWaves += counts[i] ?? 0;
    }
    return {time: year, ...sumOf(members.map(({counts}) => counts[i])), inWaves, wave};
  });
}

const observed = past => past.atLeast ? `at least ${count(past.atLeast)}` : past.count === null ? "unknown" : count(past.count);

/**
 * Draws the history and the forecast, either of which may be empty, by year or by a shorter unit. The ids of the chart
 * and its tables start with the prefix. By year, one series' waves are shaded, and a sum's are columns.
 */
function showFan(history, forecast, {isSum, unit = "year", prefix = ""}) {
  const timeColumn = [unit[0].toUpperCase() + unit.slice(1), row => String(row.time), "text"];
  const pastColumns = [timeColumn, ["Arrivals", observed]];
  if (data.model && unit === "year") {
    pastColumns.push(isSum ? ["Of these, in waves", past => count(past.inWaves)] : ["Wave", past => past.wave ?? "none"]);
  }
  const isBegun = forecast[0]?.soFar !== undefined;
  const comingColumns = [
    timeColumn,
    [CENTRE, coming => count(coming.centre)],
    ...bands.map(({name}, i) => [name, coming => between(count, ...coming.ranges[i])]).reverse(),
    ...hasMedian ? [["Average", coming => count(coming.mean)]] : [],
    ...isBegun ? [["Arrived so far", coming => count(coming.soFar)]] : []
  ];
  table(`${prefix}history`, pastColumns, history);
  table(`${prefix}figures`, comingColumns, forecast);

  const layers = [...historyLayers(history, isSum), ...forecastLayers(history, forecast)];
  if (isBegun) {
    const soFar = {id: "soFar", type: "bar", silent: true, z: 1, color: ARRIVED, barGap: "-100%", barMaxWidth: 40};
    layers.push({series: [{...soFar, data: [...history.map(() => null), forecast[0].soFar]}], keys: [["Arrived so far", ARRIVED]]});
  }
  chart(`${prefix}fan`, {
    x: {type: "category", data: [...history, ...forecast].map(row => row.time), splitLine: {show: false}},
    y: {name: `Arrivals a ${unit}`, format: compact, minInterval: 1},
    series: layers.flatMap(layer => layer.series),
    keys: layers.flatMap(layer => layer.keys),
    tip: i => {
      const [columns, row] = i < history.length ? [pastColumns, history[i]] : [comingColumns, forecast[i - history.length]];
      return [String(row.time), ...columns.slice(1).map(([label, cell]) => [label, cell(row)])];
    }
  });
}

function historyLayers(history, isSum) {
  const layers = [{series: [line(history.map(past => past.count), INK, {id: "history"})], keys: [["Recorded", INK, "line"]]}];
  if (history.some(past => past.atLeast)) {
    const rings = line(history.map(past => past.atLeast), INK, {id: "atLeast", symbol: "emptyCircle", lineStyle: {opacity: 0}});
    layers.push({series: [rings], keys: [["At least: some counts are unknown", INK, "ring"]]});
  }
  const shading = {id: "waves", type: "bar", silent: true, z: 1, color: WAVE, emphasis: {disabled: true}};
  if (isSum && history.some(past => past.inWaves)) {
    layers.push({series: [{...shading, data: history.map(past => past.inWaves)}], keys: [["Arrivals in waves", WAVE]]});
  } else if (!isSum) {
    const colourOf = past => past.wave === "confirmed" ? WAVE : CANDIDATE;
    const cells = history.map(past => past.wave && {value: 1, itemStyle: {color: colourOf(past)}});
    const keys = [["Wave", WAVE], ["Wave not yet confirmed", CANDIDATE]];
    layers.push({
      series: [{...shading, data: cells, yAxisIndex: 1, barWidth: "106%"}], // Overlap hides the seams.
      keys: keys.filter(([, colour]) => history.some(past => past.wave && colourOf(past) === colour))
    });
  }
  return layers;
}

function forecastLayers(history, forecast) {
  if (forecast.length === 0) return [];
  // The fan opens from the last count. Without one, a single year has no width, and is drawn as a column.
  const last = history.at(-1)?.count ?? null;
  const along = pick => [...history.map(past => past === history.at(-1) ? last : null), ...forecast.map(pick)];
  const centres = along(coming => coming.centre);
  if (history.length) centres[history.length - 1] = {value: last, symbolSize: 0};
  const ranges = bands.map(({name, colour}, i) => {
    const [lows, highs] = [0, 1].map(end => along(coming => coming.ranges[i][end]));
    const column = {
      type: "line", data: [],
      markLine: {
        silent: true, symbol: "none", z: 2, lineStyle: {color: colour, type: "solid", width: 16},
        data: [forecast[0].ranges[i].map(value => ({coord: [history.length, value]}))]
      }
    };
    const isColumn = last === null && forecast.length === 1;
    return {series: [...band(name, lows, highs, colour), ...isColumn ? [column] : []], keys: [[name, colour]]};
  });
  return [{series: [line(centres, BLUE, {id: "centre"})], keys: [[CENTRE, BLUE, "line"]]}, ...ranges];
}
