# Makes everyday.csv, the expected values of EverydayAgreementWithRTest: Rscript everyday.R > everyday.csv
# The test builds the same made-up rows.
library(survival)
i <- 1:60
d <- data.frame(x = (i * 7) %% 11 / 5, g = c("a", "b", "c")[i %% 3 + 1], w = 1 + i %% 4 / 2, o = (i %% 5) / 10, c = i %% 12,
  event = (i * 5) %% 7 > 1, cause = c("fade", "policy")[(i %% 5 > 2) + 1], h = c("u", "v")[i %% 2 + 1])
d$time <- exp(0.4 * d$x + ((i * 13) %% 17) / 8) + i / 1000
d$years <- ceiling(d$time / 2)
d$entry <- ifelse(i %% 4 == 0, d$time / 3, 0)
new <- data.frame(x = 1.5, g = "b", o = 0.3)
# survreg 3.5-3 leaves weights out of its sandwich (https://github.com/therneau/survival/issues/287), so rows are repeated.
repeated <- d[rep(i, 2 * d$w), ]
row <- function(name, ...) cat(name, sprintf("%.12g", c(...)), sep = ",", fill = 1e4)
se <- function(v) sqrt(diag(v))
tight <- survreg.control(rel.tolerance = 1e-13, maxiter = 100)
slopes <- function(f, at) sapply(seq_along(at), function(k) {
  step <- 1e-4 * (seq_along(at) == k)
  (8 * (f(at + step) - f(at - step)) - f(at + 2 * step) + f(at - 2 * step)) / 12e-4
})
with_error <- function(f, at, v) c(f(at), sqrt(slopes(f, at) %*% v %*% slopes(f, at)))

for (law in c("lognormal", "loglogistic")) {
  below <- if (law == "lognormal") pnorm else plogis
  density <- if (law == "lognormal") dnorm else dlogis
  fit <- survreg(Surv(time, event) ~ x + g + offset(o), d, w, dist = law, control = tight)
  row(paste(law, "exact"), coef(fit), fit$scale, se(vcov(fit)), fit$loglik[2], AIC(fit))
  row(paste(law, "robust"), se(vcov(update(fit, data = repeated, weights = NULL, cluster = c))))
  years <- survreg(Surv(ifelse(event, ifelse(years == 1, NA, years - 1), years), ifelse(event, years, NA), type = "interval2") ~
    x + g, d, w, dist = law, control = tight)
  row(paste(law, "years"), coef(years), years$scale, se(vcov(years)), years$loglik[2], AIC(years))

  at <- c(coef(fit), log(fit$scale))
  centre <- function(p) p[1] + 1.5 * p[2] + p[3] + 0.3
  log_quantile <- with_error(function(p) centre(p) + exp(p[5]) * (if (law == "lognormal") qnorm else qlogis)(0.8), at, vcov(fit))
  area <- function(p) integrate(function(t) below((centre(p) - log(t)) / exp(p[5])), 0, 9, rel.tol = 1e-12)$value
  row(paste(law, "curve"), exp(log_quantile[1] + c(0, -1, 1) * qnorm(0.975) * log_quantile[2]), with_error(area, at, vcov(fit)),
    with_error(function(p) below((centre(p) - log(4)) / exp(p[5])), at, vcov(fit)))

  # survreg takes no late entry, so the likelihood is written out.
  likelihood <- function(p) {
    u <- function(t) (log(t) - p[1] - p[2] * d$x) / exp(p[3])
    sum(d$w * (ifelse(d$event, log(density(u(d$time)) / exp(p[3]) / d$time), log(below(-u(d$time)))) - log(below(-u(d$entry)))))
  }
  late <- optim(c(1, 0, 0), likelihood, control = list(fnscale = -1))$par
  curvature <- function(p) -slopes(function(q) slopes(likelihood, q), p)
  for (step in 1:6) late <- late + solve(curvature(late), slopes(likelihood, late))
  row(paste(law, "late"), late[1:2], exp(late[3]), se(solve(curvature(late))), likelihood(late), 6 - 2 * likelihood(late))
}

fit <- survreg(Surv(time, event) ~ x + g, repeated, cluster = c, control = tight)
at <- c(coef(fit), log(fit$scale))
median <- predict(fit, new, type = "uquantile", p = 0.5, se.fit = TRUE)
row("weibull robust", sapply(2:4, function(k) with_error(function(p) -p[k] / exp(p[5]), at, vcov(fit))[2]),
  with_error(function(p) exp(-p[5]), at, vcov(fit))[2], exp(median$fit + c(0, -1, 1) * qnorm(0.975) * median$se.fit),
  10 - fit$loglik[2])

long <- survSplit(Surv(years, event) ~ ., d, cut = 1:20, episode = "age")
long$age <- factor(pmin(long$years, 4))
fit <- suppressWarnings(glm(event ~ 0 + age + x + g + offset(o), binomial("cloglog"), long, w, epsilon = 1e-14, maxit = 100))
robust <- crossprod(rowsum(model.matrix(fit) * residuals(fit, "working") * weights(fit, "working"), long$c) %*% vcov(fit))
surviving <- function(p) exp(-cumsum(exp(p[c(1:4, 4)] + 1.5 * p[5] + p[6] + 0.3)))
area <- function(p) 1 + sum(surviving(p)[1:4] * c(1, 1, 1, 0.5))
row("grouped", se(robust)[5:7], 14 - 2 * sum(long$w * dbinom(long$event, 1, fitted(fit), log = TRUE)),
  with_error(area, coef(fit), vcov(fit)), with_error(area, coef(fit), robust), with_error(function(p) surviving(p)[5], coef(fit), robust))

fit <- coxph(Surv(time, event) ~ x + g + offset(o), d, ties = "breslow", control = coxph.control(eps = 1e-11))
curve <- survfit(fit, new, conf.type = "log-log", censor = FALSE)
# survfit's own error of the restricted mean ignores the coefficients, so it is the delta method on Breslow's hazard.
rises <- function(p) sapply(curve$time, function(t) exp(1.5 * p[1] + p[2] + 0.3) /
  sum(exp(model.matrix(fit) %*% p + d$o)[d$time >= t]))
widths <- diff(pmin(c(curve$time, Inf), 9))
area <- function(p) curve$time[1] + sum(exp(-cumsum(rises(p))) * widths)
of_baseline <- sum((rev(cumsum(rev(curve$surv * widths))) * rises(coef(fit)))^2)
row("cox", unlist(quantile(curve, 0.4)), summary(curve, rmean = 9)$table["rmean"],
  sqrt(with_error(area, coef(fit), vcov(fit))[2]^2 + of_baseline), AIC(fit))
row("strata", coef(coxph(Surv(time, event) ~ x + strata(g, h), d)))

d$state <- factor(ifelse(d$event, d$cause, "censored"))
ended <- summary(survfit(Surv(years, state) ~ 1, d), times = c(2, 5))
row("incidence", ended$pstate[, 3], ended$std.err[, 3])
row("incidence late", summary(survfit(Surv(entry, time, state) ~ 1, d, weights = w, id = i), times = c(3, 9))$pstate[, 2])
row("causes", sapply(c("fade", "policy"), function(own) coef(coxph(Surv(time, state == own) ~ x, d))))
