# The matrix interface, without the out-of-bag error, which our side does not compute either.
source(file.path(Sys.getenv("PEERS"), "serve.R"))
library(ranger)
y <- load_numbers("targets")
train <- load_matrix("train", nrow = length(y))
test <- load_matrix("test", ncol = ncol(train))

serve(
  function() {
    ranger(x = train, y = y, num.trees = arguments[1], num.threads = threads, oob.error = FALSE, verbose = FALSE,
           seed = 1)
  },
  function(fit) predict(fit, test, num.threads = threads, verbose = FALSE)$predictions
)
