# Usage: Rscript peers.R right|interval FILE. Prints the shape, and the seconds that the fit alone took.
suppressMessages(library(survival))
arguments <- commandArgs(trailingOnly = TRUE)
rows <- read.csv(arguments[2])
lives <- if (arguments[1] == "right") Surv(rows$time, rows$status == "F") else Surv(ifelse(rows$lower == 0, NA, rows$lower), rows$upper, type = "interval2")
seconds <- system.time(fit <- survreg(lives ~ 1, dist = "weibull"))[["elapsed"]]
cat(sprintf("%.12g %.6f\n", 1 / fit$scale, seconds))
