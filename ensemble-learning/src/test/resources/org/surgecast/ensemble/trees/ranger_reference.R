# Writes ranger's mean squared test errors on simulated.csv, averaged over three seeds. Run: Rscript ranger_reference.R
data <- read.csv("simulated.csv")
train <- data[1:2000, ]
test <- data[2001:4000, ]
names <- c("a", "b", "c", "d", "stock")

test_error <- function(target, seed) {
  model <- ranger::ranger(x = train[names], y = train[[target]], seed = seed, num.threads = 1)
  mean((predict(model, test[names], num.threads = 1)$predictions - test[[target]])^2)
}
errors <- sapply(c("smooth", "flow"), function(target) mean(sapply(1:3, test_error, target = target)))
write.csv(t(round(errors, 6)), "ranger-errors.csv", row.names = FALSE, quote = FALSE)
cat("ranger", format(packageVersion("ranger")), "\n")
