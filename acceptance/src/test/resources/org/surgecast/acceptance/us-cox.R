# Writes us-cox.properties. Run here with: Rscript us-cox.R PATH/us-states-2002-2017.csv
library(survival)
options(warn = 2) # A fit that warns is no reference.
panel <- read.csv(commandArgs(TRUE)[1])

# A wave is two or more years running at or above 1.5 times the median of 2002-2009, which is at least 1. It has a row
# for each age from 2 at which it is known whether it ended, with what was known in that year.
years <- do.call(rbind, lapply(split(panel, panel[c("destination", "origin")], drop = TRUE), function(s) {
  counts <- numeric(16)
  counts[s$year - 2001] <- s$arrivals
  baseline <- max(1, median(counts[1:8]))
  runs <- rle(counts >= 1.5 * baseline)
  last <- cumsum(runs$lengths)
  do.call(rbind, lapply(which(runs$values & runs$lengths >= 2), function(run) {
    first <- last[run] - runs$lengths[run] + 1
    at <- setdiff((first + 1):last[run], 16)
    if (length(at) > 0) data.frame(
      destination = s$destination[1], origin = s$origin[1], age = at - first + 1, ends = at == last[run],
      size = log(counts[at]), growth = log(counts[at] / counts[at - 1]),
      era = if (first + 2001 <= 2010) "early" else "late")
  }))
}))

sink("us-cox.properties")
cat("# Written by us-cox.R with survival ", format(packageVersion("survival")), "\n", sep = "")
put <- function(what, x) cat(what, "=", paste(sprintf("%.12g", x), collapse = " "), "\n", sep = "")
tight <- coxph.control(eps = 1e-11, toler.chol = 1e-14, iter.max = 50, outer.max = 50)
years$y <- with(years, Surv(age - 1, age, ends))
estimates <- function(fit) c(coef(fit), sqrt(diag(vcov(fit))))
for (ties in c("efron", "breslow")) {
  key <- function(what) paste(ties, what, sep = ".")
  fit <- coxph(y ~ size + growth + era, years, ties = ties, control = tight)
  put(key("fit"), estimates(fit))
  put(key("tests"), c(2 * diff(fit$loglik), fit$wald.test, fit$score, cox.zph(fit)$table["GLOBAL", "chisq"]))
  put(key("squares"), c(sum(resid(fit)^2), sum(resid(fit, "deviance")^2), sum(resid(fit, "score")[, 1]^2),
                        sum(resid(fit, "schoenfeld")[, 1]^2)))
  fit <- coxph(y ~ size + growth + strata(era), years, ties = ties, cluster = destination, control = tight)
  put(key("clustered"), estimates(fit))
  curve <- summary(survfit(fit, data.frame(size = 4, growth = 0, era = "late")), 4)
  put(key("curve"), c(curve$surv, curve$std.err))
  put(key("ridge"), estimates(coxph(y ~ ridge(size, growth, era == "late", theta = 50), years, ties = ties, control = tight)))
}
fit <- coxph(y ~ size + growth + era + frailty.gaussian(destination, theta = 0.09, sparse = FALSE), years, control = tight)
put("frailty.fixed", estimates(fit)[c(1:3, length(coef(fit)) + 1:3)])
fit <- coxph(y ~ size + growth + era + frailty.gaussian(destination, sparse = FALSE, eps = 1e-8), years, control = tight)
stopifnot(fit$history[[1]]$theta < 1e-7) # R's search heads for a variance of 0.
put("frailty.destination", coef(fit)[1:3])
fit <- coxph(y ~ size + growth + era + frailty.gaussian(origin, sparse = FALSE, eps = 1e-8), years, control = tight)
put("frailty.origin", c(sqrt(fit$history[[1]]$theta), coef(fit)[1:3]))
sink()
