# Reference values from mgcv 1.8-41 and glmnet 4.1-6 on simulated data. Run in this folder: Rscript additive.R
suppressMessages({library(mgcv); library(glmnet)})
set.seed(1)
save <- function(table, name) write.csv(signif(table, 10), name, row.names = FALSE, quote = FALSE)

# Rows after the first `n` are only predicted, and reach beyond the training range.
simulate <- function(n, digits) {
  wide <- rep(c(1, 1.3), c(n, 40))
  m <- n + 40
  d <- data.frame(wave = round(runif(m, -1, 1) * wide, digits), skewed = round(rlnorm(m) * wide, digits),
                  straight = round(rnorm(m) * wide, digits), few = sample(5, m, TRUE), flag = rbinom(m, 1, 0.3))
  d$y <- round(with(d, sin(4 * wave) + log1p(skewed) + 0.5 * straight + (few - 3)^2 / 5 + flag) + rnorm(m, 0, 0.5), 3)
  fit <- gam(y ~ s(wave, k = 10) + s(skewed, k = 5) + s(straight, k = 4) + s(few, k = 5) + flag,
             data = d[1:n, ], method = "REML", control = gam.control(newton = list(conv.tol = 1e-10)))
  d$mgcv <- round(as.vector(predict(fit, d)), 6)
  list(data = d, edf = summary(fit)$edf)
}
small <- simulate(300, 3)
large <- simulate(2600, 4) # over 2,000 distinct values, so that knots are thinned
save(small$data, "additive-small.csv")
save(large$data, "additive-large.csv")
save(data.frame(small = small$edf, large = large$edf), "additive-edf.csv")

n <- 200
truth <- rnorm(n, 5, 3)
x <- round(cbind(a = truth + rnorm(n), b = 0.8 * truth + rnorm(n), c = 1.1 * truth + rnorm(n, 0, 2)), 3)
y <- round(truth + rnorm(n, 0, 4), 3)
save(data.frame(x, y), "ridge-data.csv")
rows <- NULL
for (equal in 0:1) {
  offset <- equal * rowMeans(x)
  s <- sqrt(mean((y - offset - mean(y - offset))^2))
  chosen <- cv.glmnet(x, y, alpha = 0, offset = offset, lambda = s * 10^(30:-60 / 10),
                      foldid = rep(1:10, each = n / 10), thresh = 1e-20)$lambda.min
  for (i in 1:5) {
    lambda <- c(0, 0.01, 1, 50, chosen)[i]
    b <- as.vector(coef(glmnet(x, y, alpha = 0, offset = offset, lambda = lambda, thresh = 1e-24)))
    rows <- rbind(rows, data.frame(equal, chosen = as.integer(i == 5), lambda, intercept = b[1],
                                   a = b[2] + equal / 3, b = b[3] + equal / 3, c = b[4] + equal / 3))
  }
}
save(rows, "ridge-glmnet.csv")
