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
tight <- coxph.control(eps = 1e-11, toler.chol = 1e-14, iter.max = 50, outer.max = 50)
d$group <- paste0("g", d$b %% 17)
# Every row bears on these two sums, which keeps the file short.
digest <- function(x) c(sum(x^2), sum(x * sin(seq_along(x))))
# R's penalised fitter does not converge with Efron's ties, weights and late entry together. Newton's method on the
# score and information of its ordinary fitter does.
ridge_by_hand <- function(form, theta) {
  penalty <- theta * diag(apply(model.matrix(~ a + b + region, d)[, -1], 2, var))
  beta <- numeric(4)
  for (step in 1:10) {
    fit <- coxph(form, d, weights = w, robust = FALSE, init = beta, iter.max = 0)
    covariance <- solve(solve(vcov(fit)) + penalty)
    beta <- drop(beta + covariance %*% (colSums(d$w * resid(fit, "score")) - penalty %*% beta))
  }
  c(beta, covariance, fit$loglik[2], 4 - sum(covariance * penalty))
}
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
    put(key, "tests", c(2 * diff(fit$loglik), fit$wald.test, fit$score))
    curve <- summary(survfit(fit, subject, conf.type = "log-log"), times, extend = TRUE)
    put(key, "curve", c(curve$surv, curve$std.err, curve$lower, curve$upper))
    for (type in c("martingale", "deviance")) put(key, type, digest(resid(fit, type, weighted = FALSE)))
    for (type in c("score", "schoenfeld")) put(key, type, apply(resid(fit, type, weighted = FALSE), 2, digest))
    for (scale in c("km", "rank", "identity", "log")) put(key, scale, cox.zph(fit, scale)$table[, "chisq"])
    put(key, "robust", vcov(coxph(form, d, weights = w, ties = ties, cluster = seq_len(n), control = tight)))
    fit <- coxph(form, d, weights = w, ties = ties, cluster = group, control = tight)
    put(key, "clustered", c(vcov(fit), fit$wald.test))
    if (key == "yearly.all.efron") {
      put(key, "ridge", ridge_by_hand(form, 20))
    } else {
      form <- update(form, ~ . - a - b - region + ridge(a, b, region == "Asia", region == "Europe", theta = 20))
      fit <- coxph(form, d, weights = w, ties = ties, robust = FALSE, control = tight)
      put(key, "ridge", c(coef(fit), vcov(fit), fit$loglik[2], sum(fit$df)))
    }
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
put("drift", "robust", sqrt(vcov(coxph(Surv(yearly - 1, yearly, event) ~ a, d, cluster = seq_len(n), control = tight))))

# A censored row with a = -999999 has a score of zero, so the exact answer for a fit with it is the fit without it.
put("outlier", "coefficients", coef(coxph(Surv(yearly, event) ~ a, d[-which(d$event == 0)[1], ], eps = 1e-11)))

eight <- coxph(Surv(c(1, 1, 2, 2, 3, 3, 4, 5), c(1, 1, 1, 0, 1, 1, 1, 0)) ~ c(2, 0, 1, 1, 3, 0, 1, 0))
put("eight", "concordance", concordance(eight)$concordance)
put("rests", "median", quantile(survfit(Surv(1:4, c(1, 1, 0, 0)) ~ 1), 0.5, conf.int = FALSE))

# Frailty. Stretching each group's times gives the groups effects of their own.
d$stretched <- ceiling(d$exact * (1 + d$b %% 17 %% 5))
frail <- function(theta, form = Surv(stretched, event) ~ a + region) {
  form <- update(form, bquote(~ . + frailty.gaussian(group, theta = .(theta), sparse = FALSE)))
  coxph(form, d, control = tight)
}
fit <- frail(0.36)
put("frailty", "fixed", c(coef(fit), sqrt(diag(vcov(fit)))))
penalised <- function(fit, theta) fit$loglik[2] - sum(tail(coef(fit), 17)^2) / theta / 2
put("frailty", "ratio", 2 * (penalised(fit, 0.36) - penalised(frail(0.36, Surv(stretched, event) ~ 1), 0.36)))
d$known <- tail(coef(fit), 17)[as.integer(factor(d$group))]
put("frailty", "km", cox.zph(coxph(Surv(stretched, event) ~ a + region + offset(known), d, control = tight))$table[, 1])
# The same model as a ridge on the groups' indicators, for which survfit gives errors.
d$z <- model.matrix(~ group - 1, d)
fit <- coxph(Surv(stretched, event) ~ a + region + ridge(z, theta = 1 / 0.36, scale = FALSE), d, control = tight)
curve <- summary(survfit(fit, d[1, ]), times)
put("frailty", "curve", c(curve$surv, curve$std.err))
laplace <- function(sd) {
  fit <- frail(sd^2)
  penalised(fit, sd^2) - 17 * log(sd) + determinant(vcov(fit))$modulus / 2
}
put("frailty", "laplace", optimize(laplace, c(0.1, 2), maximum = TRUE, tol = 1e-7)$maximum)
fit <- coxph(Surv(stretched, event) ~ a + region + frailty.gaussian(group, sparse = FALSE, eps = 1e-8), d, control = tight)
put("frailty", "reml", c(sqrt(fit$history[[1]]$theta), coef(fit)[1:3]))
sink()
