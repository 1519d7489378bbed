# The kernel alone: no formula, model frame, residuals or concordance.
source(file.path(Sys.getenv("PEERS"), "serve.R"))
y <- survival::Surv(load_numbers("days"), load_numbers("events"))
x <- load_matrix("x", nrow = nrow(y))

serve(
  function() {
    survival::coxph.fit(x, y, strata = NULL, offset = NULL, init = NULL, control = survival::coxph.control(),
                        weights = NULL, method = "efron", rownames = NULL, resid = FALSE)
  },
  function(fit) c(fit$coefficients, log(diag(fit$var)) / 2)
)
