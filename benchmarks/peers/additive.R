# The arguments are each column's basis size, or 0 for a linear term.
source(file.path(Sys.getenv("PEERS"), "serve.R"))
suppressMessages(library(mgcv))
train <- data.frame(load_matrix("train", ncol = length(arguments)), y = load_numbers("targets"))
test <- data.frame(load_matrix("test", ncol = length(arguments)))
terms <- ifelse(arguments == 0, names(test), sprintf("s(%s, k = %d)", names(test), arguments))

serve(
  function() bam(reformulate(terms, "y"), data = train, discrete = TRUE, nthreads = threads),
  function(fit) predict(fit, test, discrete = FALSE)
)
