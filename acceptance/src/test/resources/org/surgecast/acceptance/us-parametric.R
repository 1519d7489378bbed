# Writes us-parametric.properties. Run here with: Rscript us-parametric.R FOLDER/arrivals/us-states-2002-2017.csv
library(survival)
library(mgcv)
panel <- read.csv(commandArgs(TRUE)[1])

# A wave is two or more years in a row at 1.5 times the median of 2002-2009 or more.
# One row for each age whose outcome is known.
years <- do.call(rbind, lapply(split(panel, paste(panel$destination, panel$origin)), function(series) {
  counts <- numeric(16)
  counts[series$year - 2001] <- series$arrivals
  baseline <- max(1, median(counts[1:8]))
  runs <- rle(counts >= 1.5 * baseline)
  do.call(rbind, lapply(which(runs$values & runs$lengths >= 2), function(run) {
    last <- sum(runs$lengths[1:run])
    first <- last - runs$lengths[run] + 1
    age <- seq_len(runs$lengths[run] - (last == 16))
    data.frame(destination = series$destination[1], origin = series$origin[1], age,
               end = as.integer(age == runs$lengths[run]),
               final = age == max(age), log_intensity = log(cummax(counts[first:last])[age] / baseline),
               early = as.integer(first + 2001 <= 2010))
  }))
}))

sink("us-parametric.properties")
cat("# Written by us-parametric.R with survival ", format(packageVersion("survival")), " and mgcv ",
    format(packageVersion("mgcv")), "\n", sep = "")
put <- function(key, x) cat(key, "=", paste(sprintf("%.12g", x), collapse = " "), "\n", sep = "")
terms <- c("log_intensity", "early")
put("counts", c(nrow(years), sum(years$end)))

y <- transform(years[years$age > 1, ], cell = factor(pmin(age, 6)), destination = factor(destination),
               origin = factor(origin))
fit <- NULL
for (restart in 1:5) { # glm stops on the deviance, which settles long before the coefficients do.
  fit <- glm(end ~ 0 + cell + log_intensity + early, binomial("cloglog"), y, start = coef(fit), epsilon = 1e-14)
}
put("grouped", c(coef(fit)[terms], sqrt(diag(vcov(fit)))[terms], logLik(fit), 1 - exp(-exp(coef(fit)["cell6"]))))

frailty <- function(group) {
  gam(end ~ 0 + cell + log_intensity + early + s(group, bs = "re"), binomial("cloglog"), cbind(y, group), method = "ML",
      control = gam.control(epsilon = 1e-13, newton = list(conv.tol = 1e-10)))
}
put("destination", round(1 / sqrt(frailty(y$destination)$sp), 3))
fit <- frailty(y$origin)
errors <- sqrt(diag(vcov(fit)))
iraq <- paste0("s(group).", match("Iraq", levels(y$origin)))
put("frailty", c(coef(fit)[terms], errors[terms], 1 / sqrt(fit$sp), coef(fit)[iraq], errors[iraq]))

fit <- survreg(Surv(age, end) ~ early, years[years$final, ], rel.tolerance = 1e-13)
put("weibull", c(-coef(fit)["early"] / fit$scale, 1 / fit$scale, sqrt(vcov(fit)[3, 3]) / fit$scale, fit$loglik[2]))
sink()
