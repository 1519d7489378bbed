# A whole process: reads a panel of months, fits ets to one series in n on all threads, and writes means and four
# intervals. It prints the seconds that the other series would add, if they kept every thread busy.
suppressMessages(library(forecast))
arguments <- commandArgs(trailingOnly = TRUE)
panel <- read.csv(arguments[1], na.strings = character(), encoding = "UTF-8")
horizon <- as.integer(arguments[2])
threads <- as.integer(Sys.getenv("THREADS"))
month <- 12 * as.integer(substr(panel$month, 1, 4)) + as.integer(substr(panel$month, 6, 7)) - 1
month_name <- function(month) sprintf("%d-%02d", month %/% 12, month %% 12 + 1)

# In the order in which ProcessRows.java sorts lines.
key <- paste0(panel$destination, ",", panel$origin, ",")
keys <- sort(unique(key), method = "radix")
counts <- matrix(0, max(month) - min(month) + 1, length(keys))
counts[cbind(month - min(month) + 1, match(key, keys))] <- panel$arrivals
# Most series are nearly empty, so the sample is spread evenly over their sizes in the last year.
step <- as.integer(arguments[3])
sampled <- sort(order(-colSums(tail(counts, 12)))[seq(step %/% 2, length(keys), by = step)])
writeBin(sampled - 1, "sampled", endian = "little")

predicted <- function(counts) {
  ahead <- forecast(ets(ts(counts, frequency = 12)), h = horizon, level = c(50, 80, 90, 95))
  c(ahead$mean, ahead$lower, ahead$upper)
}
# R loads functions at their first call, which must not be scaled up.
invisible(predicted(1:12 %% 5))
fits <- parallel::mclapply(sampled, function(series) {
  seconds <- system.time(values <- predicted(counts[, series]), gcFirst = FALSE)[["elapsed"]]
  list(values = values, seconds = seconds)
}, mc.cores = threads)

levels <- c(NA, 0.25, 0.1, 0.05, 0.025, 0.75, 0.9, 0.95, 0.975)
rows <- expand.grid(ahead = seq_len(horizon), level = levels, series = match(keys[sampled], key))
write.csv(
  data.frame(reference_month = month_name(max(month)), scenario = "all", destination = panel$destination[rows$series],
             origin = panel$origin[rows$series], horizon = rows$ahead, month = month_name(max(month) + rows$ahead),
             output_type = ifelse(is.na(rows$level), "mean", "quantile"), output_type_id = rows$level,
             value = unlist(lapply(fits, `[[`, "values"))),
  "ets.csv", row.names = FALSE, na = "", fileEncoding = "UTF-8"
)
cat(mean(sapply(fits, `[[`, "seconds")) * (length(keys) - length(sampled)) / threads)
