# The peer's half of the exchange that Peer.java describes.
arguments <- as.numeric(commandArgs(trailingOnly = TRUE))
threads <- as.integer(Sys.getenv("THREADS"))

load_numbers <- function(name) readBin(name, "double", file.size(name) / 8, endian = "little")

load_matrix <- function(name, ...) {
  x <- matrix(load_numbers(name), ...)
  colnames(x) <- paste0("x", seq_len(ncol(x)))
  x
}

# Times work() for each line of input. Reading the answer off its result is not timed.
serve <- function(work, answer) {
  input <- file("stdin", "r")
  cat("ready\n")
  while (length(readLines(input, 1)) > 0) {
    time <- system.time(result <- work())
    writeBin(as.double(answer(result)), "answer", endian = "little")
    cat(time[["elapsed"]], time[["user.self"]] + time[["sys.self"]], "\n")
  }
}
