# Writes parametric.properties from the simulated data of reference.R. Run here with: Rscript parametric.R
library(survival)
library(mgcv)
d <- read.csv("simulated.csv")
d$id <- seq_len(nrow(d))
sink("parametric.properties")
cat("# Written by parametric.R with survival ", format(packageVersion("survival")), " and mgcv ",
    format(packageVersion("mgcv")), "\n", sep = "")
put <- function(case, what, x) cat(case, ".", what, "=", paste(sprintf("%.12g", x), collapse = " "), "\n", sep = "")
terms <- c("a", "b", "regionAsia", "regionEurope")
subject <- c(0.5, 40, 1, 0)
cloglog <- binomial("cloglog")

# One row for each year at risk. Cells where nobody or everybody ends would send glm's intercepts to infinity.
years <- function(entry, pooled, strata) {
  y <- d[rep(d$id, d$yearly - entry), ]
  y$age <- sequence(d$yearly - entry, entry + 1)
  y$end <- y$event * (y$age == y$yearly)
  y$cell <- paste0(if (strata) y$site else "south", pmin(y$age, pooled))
  y <- y[ave(y$end, y$cell) %% 1 != 0, ]
  y$cell <- factor(y$cell)
  y
}
report <- function(case, fit, covariance) {
  put(case, "coefficients", coef(fit)[terms])
  put(case, "covariance", covariance[terms, terms])
  put(case, "hazard", exp(coef(fit)[paste0("cellsouth", 1:3)] + sum(coef(fit)[terms] * subject)))
}

for (case in c("plain", "entry", "weights", "strata", "offset", "pooled", "all")) {
  has <- function(extra) case %in% c(extra, "all")
  y <- years(d$yearly_entry * has("entry"), if (has("pooled")) 3 else Inf, has("strata"))
  y$w <- if (has("weights")) y$weight else 1
  y$o <- y$offset * has("offset")
  fit <- NULL
  for (restart in 1:5) { # glm stops on the deviance, which settles long before the coefficients do.
    fit <- glm(end ~ 0 + cell + a + b + region + offset(o), quasibinomial("cloglog"), y, w, start = coef(fit),
               epsilon = 1e-14, maxit = 100)
  }
  report(paste0("grouped.", case), fit, summary(fit, dispersion = 1)$cov.scaled)
  put(paste0("grouped.", case), "loglik", sum(y$w * dbinom(y$end, 1, fitted(fit), log = TRUE)))
}

y <- years(0 * d$id, 3, FALSE)
tight <- gam.control(epsilon = 1e-13, newton = list(conv.tol = 1e-10))
y$x <- model.matrix(~ a + b + region, y)[, -1]
variances <- diag(diag(var(model.matrix(~ a + b + region, d)[, -1])))
fit <- gam(end ~ 0 + cell + x, cloglog, y, paraPen = list(x = list(variances, sp = 7)), method = "ML", control = tight)
names(fit$coefficients) <- sub("^x", "", names(coef(fit)))
report("grouped.ridge", fit, matrix(fit$Vp, nrow(fit$Vp), dimnames = rep(list(names(coef(fit))), 2)))

# The offset is left out of these models, so groups cut from it differ in earnest. Two groups are fewer than the cells.
for (case in c("estimated", "fixed", "few")) {
  y$group <- factor(if (case == "few") y$offset > 0 else round(5 * y$offset))
  y$group <- factor(y$group, sort(levels(y$group), method = "radix"))
  fit <- gam(end ~ 0 + cell + a + b + region + s(group, bs = "re"), cloglog, y, method = "ML", control = tight,
             sp = if (case != "estimated") 1 / 0.7^2)
  key <- paste0("frailty.", case)
  report(key, fit, vcov(fit))
  effects <- grep("group", names(coef(fit)))
  if (case == "estimated") put(key, "sd", 1 / sqrt(fit$sp))
  put(key, "effects", coef(fit)[effects])
  put(key, "errors", sqrt(diag(vcov(fit)))[effects])
  put(key, "loglik", -fit$gcv.ubre)
}

# survreg models log time. Its estimates and covariance are carried to log hazard ratios and the shape.
d$whole <- d$yearly
for (clock in c("exact", "yearly", "whole")) for (case in c("plain", "weights")) {
  d$w <- if (case == "weights") d$weight else 1
  response <- if (clock != "whole") Surv(d[[clock]], d$event) else
    with(d, Surv(ifelse(whole > event, whole - event, NA), ifelse(event == 1, whole, NA), type = "interval2"))
  fit <- survreg(response ~ a + b + region, d, w, rel.tolerance = 1e-13)
  shape <- 1 / fit$scale
  beta <- -coef(fit)[terms] * shape
  jacobian <- cbind(0, diag(-shape, 4), -beta)
  key <- paste("weibull", clock, case, sep = ".")
  put(key, "coefficients", beta)
  put(key, "covariance", jacobian %*% vcov(fit) %*% t(jacobian))
  put(key, "shape", shape * c(1, sqrt(vcov(fit)[6, 6])))
  put(key, "loglik", fit$loglik[2])
  log_hazard <- function(log_time) shape * (log_time - sum(coef(fit) * c(1, subject)))
  put(key, "hazard", exp(log_hazard(log(c(1, 30)))))
  gradient <- c(-shape * c(1, subject), -log_hazard(weighted.mean(log(d[[clock]]), d$w * d$event)))
  put(key, "variance", gradient %*% vcov(fit) %*% gradient)
}

# survreg has no late entry. Given the shape the model is a Poisson regression, which leaves one score to solve.
poisson_at <- function(shape) {
  d$o <- d$offset + log(d$exact^shape - d$exact_entry^shape)
  glm(event ~ a + b + region + offset(o), quasipoisson, d, weight, epsilon = 1e-14)
}
x <- model.matrix(~ a + b + region, d)
score <- function(p) {
  shape <- p[6]
  risk <- exp(drop(x %*% p[1:5]) + d$offset)
  slope <- function(t) ifelse(t > 0, t^shape * log(t), 0)
  c(colSums(x * d$weight * (d$event - risk * (d$exact^shape - d$exact_entry^shape))),
    sum(d$weight * (d$event * (1 / shape + log(d$exact)) - risk * (slope(d$exact) - slope(d$exact_entry)))))
}
profile <- function(key, given, score) {
  shape <- uniroot(function(shape) score(c(coef(given(shape)), shape))[6], c(0.5, 1.5), tol = 1e-13)$root
  best <- c(coef(given(shape)), shape)
  steps <- c(1e-5, 1e-5, 1e-7, 1e-5, 1e-5, 1e-5)
  slopes <- sapply(1:6, function(i) (score(best - steps * (1:6 == i)) - score(best + steps * (1:6 == i))) / 2 / steps[i])
  covariance <- solve(slopes)
  put(key, "coefficients", best[terms])
  put(key, "covariance", covariance[2:5, 2:5])
  put(key, "shape", c(shape, sqrt(covariance[6, 6])))
  put(key, "hazard", c(1, 30)^shape * exp(sum(best[1:5] * c(1, subject))))
}
profile("weibull.entry", poisson_at, score)

# In whole years it is, given the shape, a binomial regression on the years at risk.
y <- d[rep(d$id, d$yearly - d$yearly_entry), ]
y$age <- sequence(d$yearly - d$yearly_entry, d$yearly_entry + 1)
y$end <- y$event * (y$age == y$yearly)
binomial_at <- function(shape) {
  y$o <- y$offset + log(y$age^shape - (y$age - 1)^shape)
  fit <- NULL
  for (restart in 1:5) {
    fit <- glm(end ~ a + b + region + offset(o), quasibinomial("cloglog"), y, weight, start = coef(fit), epsilon = 1e-14)
  }
  fit
}
x <- model.matrix(~ a + b + region, y)
profile("weibull.whole.entry", binomial_at, function(p) {
  rise <- y$age^p[6] - (y$age - 1)^p[6]
  hazard <- exp(drop(x %*% p[1:5]) + y$offset) * rise
  slope <- function(t) ifelse(t > 0, t^p[6] * log(t), 0)
  residual <- y$weight * ifelse(y$end == 1, hazard / expm1(hazard), -hazard)
  colSums(residual * cbind(x, (slope(y$age) - slope(y$age - 1)) / rise))
})
sink()
