# Writes curves.properties from simulated.csv. Run here with: Rscript curves.R
library(survival)
d <- read.csv("simulated.csv")
sink("curves.properties")
cat("# Written by curves.R with survival ", format(packageVersion("survival")), "\n", sep = "")
put <- function(case, what, x) cat(case, ".", what, "=", paste(sprintf("%.12g", x), collapse = " "), "\n", sep = "")

# survdiff takes neither entries nor weights, so rows are repeated and each risk set becomes a stratum of its own.
log_rank <- function(d, by) {
  d <- d[rep(seq_len(nrow(d)), ceiling(d$w)), ]
  sets <- do.call(rbind, lapply(unique(d$time[d$event == 1]), function(t) with(
    d[d$entry < t & d$time >= t, ],
    data.frame(region, ends = event == 1 & time == t, set = paste(t, if (by) site else "")))))
  survdiff(Surv(2 - ends, ends) ~ region + strata(set), sets)
}

for (clock in c("exact", "yearly")) for (extras in c("plain", "entry", "weights", "all")) {
  has <- function(extra) extras %in% c(extra, "all")
  case <- paste(clock, extras, sep = ".")
  d$time <- d[[clock]]
  d$entry <- if (has("entry")) d[[paste0(clock, "_entry")]] else 0
  d$w <- if (has("weights")) d$weight else 1
  d$y <- if (has("entry")) Surv(d$entry, d$time, d$event) else Surv(d$time, d$event)

  fit <- survfit(y ~ 1, d, weights = w, conf.type = "log-log", robust = FALSE)
  at <- summary(fit, times = c(1, 2.5, 4, 6))
  put(case, "survival", rbind(at$surv, at$std.err, at$lower, at$upper))
  put(case, "quantiles", do.call(rbind, quantile(fit, c(0.25, 0.5, 0.7))))
  put(case, "mean", summary(fit, rmean = 6.5)$table[c("rmean", "se(rmean)")])
  put(case, "atRisk", head(fit$n.risk[fit$n.event > 0], 6))
  aalen <- survfit(y ~ 1, d, weights = w, conf.type = "log-log", conf.int = 0.9, robust = FALSE, stype = 2, ctype = 1)
  i <- findInterval(c(1, 2.5, 4, 6), aalen$time)
  put(case, "hazard", rbind(aalen$cumhaz[i], aalen$std.chaz[i], -log(aalen$upper[i]), -log(aalen$lower[i])))

  for (by in c(FALSE, TRUE)) {
    test <- if (extras != "plain") log_rank(d, by) else if (by) survdiff(y ~ region + strata(site), d) else
      survdiff(y ~ region, d)
    put(case, if (by) "stratifiedLogRank" else "logRank",
        c(test$chisq, pchisq(test$chisq, 2, lower.tail = FALSE), rowSums(as.matrix(test$exp))))
  }
  put(case, "pairs", concordance(y ~ a, d, weights = w, reverse = TRUE)$count[1:3])

  # The model scored is H(t) = (t / 4)^1.2 exp(0.6 a), over 3 years from each row's entry. Times since entry are rounded
  # to the digits that they have. rttright gets whole rows, repeated in proportion to their weights.
  d$risk <- 1 - exp(-(((d$entry + 3) / 4)^1.2 - (d$entry / 4)^1.2) * exp(0.6 * d$a))
  d$since <- round(d$time - d$entry, 6)
  whole <- d[rep(seq_len(nrow(d)), round(10 * d$w)), ]
  censoring <- rttright(Surv(since, event) ~ 1, whole, times = 3)
  put(case, "brier", weighted.mean(((whole$event == 1 & whole$since <= 3) - whole$risk)^2, censoring))
  mass <- tapply(d$w, rank(d$risk, ties.method = "min"), sum)
  bin <- floor(3 * (cumsum(mass) - mass / 2) / sum(mass))[as.character(rank(d$risk, ties.method = "min"))]
  put(case, "calibration", sapply(split(d, bin), function(b) {
    seen <- summary(survfit(Surv(since, event) ~ 1, b, weights = w, conf.type = "log-log", robust = FALSE),
                    times = 3, extend = TRUE)
    c(nrow(b), weighted.mean(b$risk, b$w), 1 - seen$surv, 1 - seen$upper, 1 - seen$lower)
  }))
}
sink()
