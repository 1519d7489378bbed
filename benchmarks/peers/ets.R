# A whole process: reads a panel, fits ets to each series on all threads, and writes means and four intervals.
suppressMessages(library(forecast))
arguments <- commandArgs(trailingOnly = TRUE)
panel <- read.csv(arguments[1], na.strings = "", encoding = "UTF-8")
horizon <- as.integer(arguments[2])
years <- min(panel$year):max(panel$year)

key <- paste(panel$destination, panel$origin, sep = "\t")
first <- !duplicated(key)
counts <- matrix(0, length(years), sum(first))
counts[cbind(match(panel$year, years), match(key, key[first]))] <- panel$arrivals

values <- parallel::mclapply(seq_len(ncol(counts)), function(series) {
  ahead <- forecast(ets(counts[, series]), h = horizon, level = c(50, 80, 90, 95))
  c(ahead$mean, ahead$lower, ahead$upper)
}, mc.cores = as.integer(Sys.getenv("THREADS")))

levels <- c(NA, 0.25, 0.1, 0.05, 0.025, 0.75, 0.9, 0.95, 0.975)
rows <- expand.grid(ahead = seq_len(horizon), level = levels, series = which(first))
write.csv(
  data.frame(reference_year = max(years), scenario = "all", destination = panel$destination[rows$series],
             origin = panel$origin[rows$series], horizon = rows$ahead, year = max(years) + rows$ahead,
             output_type = ifelse(is.na(rows$level), "mean", "quantile"), output_type_id = rows$level,
             value = unlist(values)),
  "ets.csv", row.names = FALSE, na = "", fileEncoding = "UTF-8"
)
