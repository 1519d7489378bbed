# Scores the 12 months after each June, for series of 20 or more a month, beside R's ets on log(1 + count).
# Usage: Rscript benchmarks/peers/months-ets.R PANEL.csv FIRST_YEAR [COMMAND]
# The panel has the columns destination,origin,month,arrivals, and starts in a January.
suppressMessages(library(forecast))
arguments <- commandArgs(TRUE)
command <- if (length(arguments) > 2) arguments[3] else "bin/surgecast"
rows <- read.csv(arguments[1], na.strings = "")
years <- range(as.integer(substr(rows$month, 1, 4)))
months <- sprintf("%d-%02d", rep(years[1]:years[2], each = 12), 1:12)
months <- months[months <= max(rows$month)]
counts <- tapply(rows$arrivals, list(paste(rows$destination, rows$origin), factor(rows$month, months)), sum, default = 0)
levels <- c(0.05, 0.1, 0.25, 0.5, 0.75, 0.9, 0.95)

# Quantiles have a row for each month and a column for each level.
scores <- function(quantiles, outcome) {
  loss <- function(error) sum(pmax(t(error) * levels, t(error) * (levels - 1)))
  c(counts = loss(outcome - quantiles), log = loss(log1p(outcome) - log1p(quantiles)),
    held = sum(quantiles[, 1] - 0.5 <= outcome & outcome <= quantiles[, 7] + 0.5), cases = length(outcome))
}

ours <- peer <- 0
for (known in which(endsWith(months, "-06") & months >= arguments[2] & seq_along(months) + 12 <= length(months))) {
  cut <- tempfile(fileext = ".csv")
  out <- tempfile()
  write.csv(rows[rows$month <= months[known], ], cut, row.names = FALSE)
  stopifnot(system(paste(command, "forecast", cut, "--absent-as-zero --horizon 1 --out", out, ">/dev/null 2>&1")) == 0)
  made <- read.csv(file.path(out, "months.csv"), na.strings = "")
  made <- made[made$output_type_id %in% levels, ]
  made <- split(made$value, paste(made$destination, made$origin))
  for (key in rownames(counts)[rowMeans(counts[, known - 0:11]) >= 20]) {
    outcome <- counts[key, known + 1:12]
    fit <- forecast(ets(ts(log1p(counts[key, 1:known]), frequency = 12), additive.only = TRUE), 12, level = c(50, 80, 90))
    peer <- peer + scores(pmax(expm1(cbind(matrix(fit$lower, 12)[, 3:1], c(fit$mean), matrix(fit$upper, 12))), 0), outcome)
    ours <- ours + scores(matrix(made[[key]], 12, byrow = TRUE), outcome)
  }
}
cat(sprintf("forecast %s, %d cases. WIS over ets': %.3f on counts, %.3f on logs. 90%% cover: %.3f, ets %.3f\n",
  packageVersion("forecast"), ours["cases"], ours["counts"] / peer["counts"], ours["log"] / peer["log"],
  ours["held"] / ours["cases"], peer["held"] / peer["cases"]))
