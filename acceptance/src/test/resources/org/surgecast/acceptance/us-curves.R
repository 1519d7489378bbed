# Writes us-curves.properties. Run here with: Rscript us-curves.R PATH/us-states-2002-2017.csv
library(survival)
panel <- read.csv(commandArgs(TRUE)[1])

# A wave is two or more years running at or above 1.5 times the median of 2002-2009, which is at least 1.
waves <- do.call(rbind, lapply(split(panel, panel[c("destination", "origin")], drop = TRUE), function(s) {
  counts <- numeric(16)
  counts[s$year - 2001] <- s$arrivals
  runs <- rle(counts >= 1.5 * max(1, median(counts[1:8])))
  last <- cumsum(runs$lengths)
  keep <- runs$values & runs$lengths >= 2
  if (!any(keep)) return(NULL)
  w <- data.frame(destination = s$destination[1], first = (last - runs$lengths + 1)[keep], ended = last[keep] < 16)
  w$time <- runs$lengths[keep] - !w$ended # A running wave shows only that it outlasted the year before.
  w$counts <- rep(list(counts), nrow(w))
  w
}))
stopifnot(nrow(waves) == 1392)
waves$era <- cut(waves$first + 2001, c(0, 2006, 2011, Inf))

sink("us-curves.properties")
cat("# Written by us-curves.R with survival ", format(packageVersion("survival")), "\n", sep = "")
put <- function(what, x) cat(what, "=", paste(sprintf("%.12g", x), collapse = " "), "\n", sep = "")
fit <- survfit(Surv(time, ended) ~ 1, waves, conf.type = "log-log")
at <- summary(fit, times = 2:8)
put("survival", rbind(at$surv, at$std.err, at$lower, at$upper))
put("hazard", rbind(fit$cumhaz, fit$std.chaz)[, match(2:8, fit$time)])
put("quantiles", do.call(rbind, quantile(fit, c(0.25, 0.5, 0.75))))
put("mean", summary(fit, rmean = 8)$table[c("rmean", "se(rmean)")])
put("logRank", c(survdiff(Surv(time, ended) ~ era, waves)$chisq,
                 survdiff(Surv(time, ended) ~ era + strata(destination), waves)$chisq))

# Yearly rows from age 2, each with that year's count, predicted by a Cox model of the other destinations.
years <- do.call(rbind, lapply(which(waves$time >= 2), function(i) with(waves[i, ], data.frame(
  destination, age = 2:time, ends = ended & 2:time == time, size = log(counts[[1]][first + 1:(time - 1)])))))
sizes <- table(years$destination)
filled <- numeric(5)
for (name in names(sizes)[order(-sizes, names(sizes), method = "radix")]) {
  fold <- which.min(filled)
  filled[fold] <- filled[fold] + sizes[[name]]
  years$fold[years$destination == name] <- fold
}
for (fold in 1:5) {
  out <- years$fold == fold
  cox <- coxph(Surv(age - 1, age, ends) ~ size, years[!out, ], eps = 1e-13, toler.chol = 1e-14)
  base <- basehaz(cox, centered = FALSE)
  stopifnot(max(base$time) == max(years$age))
  rise <- diff(c(0, base$hazard))[match(years$age[out], base$time)]
  years$risk[out] <- 1 - exp(-rise * exp(coef(cox) * years$size[out]))
}
put("heldOut", c(concordance(Surv(age - 1, age, ends) ~ risk, years, reverse = TRUE)$concordance,
                 mean((years$ends - years$risk)^2)))
sink()
