# The expected values of CorrectionsTest: Poisson coefficients, and their errors clustered by origin and destination.
d <- subset(expand.grid(i = 1:6, j = 1:6, t = 1:4), i != j)
d <- within(d, {
  people <- 1e5 * (i + 0.1 * ((t * i) %% 7))
  conflict <- log1p(1000 * 400 * ((i + t * t) %% 3) / people)
  income <- log(1000 * (2 + (i * t) %% 5))
  flow <- ((7 * i * i + 13 * j * t + 5 * i * t) %% 41) * (1 + (i + t * t) %% 3)
  corridor <- factor(paste(i, j))
})
fit <- glm(flow ~ conflict + income + corridor + factor(t), poisson, d, offset = log(people), epsilon = 1e-14)
influence <- (model.matrix(fit) * (d$flow - fitted(fit))) %*% vcov(fit)
variance <- function(cluster) colSums(rowsum(influence, cluster)^2)[2:3]
both <- pmax(variance(d$i) + variance(d$j) - variance(d$corridor), variance(d$i), variance(d$j))
cat(sprintf("%.10f", c(coef(fit)[2:3], sqrt(both))), sep = ", ")
