# Writes simulated.csv and reference.properties beside itself. Run here with: Rscript reference.R
library(survival)
options(warn = 2) # A fit that warns is no reference.
set.seed(20)
n <- 240
d <- data.frame(
  a = round(rnorm(n), 2), b = round(rexp(n) * 100),
  region = sample(c("Africa", "Asia", "Europe"), n, TRUE), site = sample(c("north", "south", "west"), n, TRUE),
  weight = round(runif(n, 0.2, 3), 1), offset = round(rnorm(n, 0, 0.4), 2))
life <- rexp(n, 0.3 * exp(0.6 * d$a - 0.003 * d$b + 0.5 * (d$region == "Asia") + d$offset))
watch <- runif(n, 1, 12)
d$event <- as.integer(life <= watch)
d$exact <- round(pmin(life, watch), 4) + 0.001
d$yearly <- ceiling(d$exact)
share <- runif(n) * (runif(n) < 0.6)
d$exact_entry <- floor(d$exact * share * 1000) / 1000
d$yearly_entry <- floor(d$yearly * share)
write.csv(d, "simulated.csv", row.names = FALSE, quote = FALSE)
d <- read.csv("simulated.csv")

sink("reference.properties")
cat("# Written by reference.R with survival ", format(packageVersion("survival")), "\n", sep = "")
put <- function(case, what, x) cat(case, ".", what, "=", paste(sprintf("%.12g", x), collapse = " "), "\n", sep = "")
times <- c(1, 2.5, 4, 6)
subject <- data.frame(a = 0.5, b = 40, region = "Asia", site = "south", offset = 0)

for (clock in c("exact", "yearly")) for (extras in c("plain", "entry", "weights", "strata", "offset", "all")) {
  has <- function(extra) extras %in% c(extra, "all")
  d$y <- if (has("entry")) Surv(d[[paste0(clock, "_entry")]], d[[clock]], d$event) else Surv(d[[clock]], d$event)
  d$w <- if (has("weights")) d$weight else 1
  case <- paste(clock, extras, sep = ".")
  by <- if (has("strata")) "+ strata(site)" else ""

  for (ties in c("efron", "breslow")) {
    form <- as.formula(paste("y ~ a + b + region", by, if (has("offset")) "+ offset(offset)"))
    fit <- coxph(form, d, weights = w, ties = ties, robust = FALSE, eps = 1e-13, toler.chol = 1e-14, iter.max = 50)
    key <- paste(case, ties, sep = ".")
    put(key, "coefficients", coef(fit))
    put(key, "covariance", vcov(fit))
    put(key, "loglik", fit$loglik)
    put(key, "hazard", -log(summary(survfit(fit, subject, se.fit = FALSE), times, extend = TRUE)$surv))
  }

  pairs <- concordance(as.formula(paste("y ~ b", by)), d, weights = w, reverse = TRUE)
  put(case, "pairs", colSums(rbind(pairs$count))[1:3])
  put(case, "concordance", pairs$concordance)
  curve <- survfit(y ~ 1, d, weights = w, robust = FALSE)
  put(case, "survival", summary(curve, times)$surv)
  put(case, "median", quantile(curve, 0.5, conf.int = FALSE))
}

# Scores that span many orders of magnitude over time, but little within any risk set. Subtracting a function of time from
# a covariate leaves the likelihood as it is, so the fit without the drift is the exact answer for the fit with it.
put("drift", "coefficients", coef(coxph(Surv(yearly - 1, yearly, event) ~ a, d, eps = 1e-13, toler.chol = 1e-14)))

# A censored row with a = -999999 has a score of zero, so the exact answer for a fit with it is the fit without it.
put("outlier", "coefficients", coef(coxph(Surv(yearly, event) ~ a, d[-which(d$event == 0)[1], ], eps = 1e-11)))

eight <- coxph(Surv(c(1, 1, 2, 2, 3, 3, 4, 5), c(1, 1, 1, 0, 1, 1, 1, 0)) ~ c(2, 0, 1, 1, 3, 0, 1, 0))
put("eight", "concordance", concordance(eight)$concordance)
put("rests", "median", quantile(survfit(Surv(1:4, c(1, 1, 0, 0)) ~ 1), 0.5, conf.int = FALSE))
sink()
