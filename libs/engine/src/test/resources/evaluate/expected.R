# Makes expected.txt: Rscript expected.R > expected.txt. Needs the package forecast, 8.20 or later.
suppressMessages(library(forecast))
show <- function(name, ...) cat(name, sprintf("%.12g", c(...)), "\n")
tested <- function(test) c(test$statistic, test$p.value)

t <- 0:59
y <- 5 + 2 * sin(0.4 * t) + cos(2.9 * t * t)
at <- function(period) y[period + 1]
point <- function(origin, h) 5.2 + 1.7 * sin(0.4 * (origin + h) + 0.1 * h) + 0.3 * sin(origin)
# The CRPS by its definition.
crps <- function(cdf, outcome) integrate(function(x) cdf(x)^2, -Inf, outcome, rel.tol = 1e-12)$value +
  integrate(function(x) (1 - cdf(x))^2, outcome, Inf, rel.tol = 1e-12)$value
normal <- function(mean, sd, outcome) crps(function(x) pnorm(x, mean, sd), outcome)

for (h in 1:4) {
  origins <- 30:(59 - h)
  outcome <- at(origins + h)
  e <- outcome - point(origins, h)
  walks <- lapply(origins, function(o) rwf(y[1:(o + 1)], h = h, level = 80))
  walk <- sapply(walks, function(w) w$mean[h])
  walkSd <- sapply(walks, function(w) (w$upper[h] - w$mean[h]) / qnorm(0.9))
  sd <- 0.5 + 0.1 * h
  own <- accuracy(point(origins, h), outcome)
  other <- accuracy(walk, outcome)
  show(paste0("point", h), length(e), own[, "RMSE"], own[, "MAE"], own[, "ME"], other[, "RMSE"], own[, "RMSE"] / other[, "RMSE"])
  show(paste0("dm", h), tested(dm.test(e, outcome - walk, h = h)))
  # With absolute loss, the differential of e + 100 and 100 is e.
  show(paste0("bias", h), tested(dm.test(e + 100, e * 0 + 100, h = h, power = 1)))
  score <- mean(mapply(normal, point(origins, h), sd, outcome))
  show(paste0("crps", h), score, score / mean(mapply(normal, walk, walkSd, outcome)))
  show(paste0("coverage", h), sapply(c(50, 68, 90), function(p) mean(abs(e) <= sd * qnorm(0.5 + p / 200))))
  show(paste0("pit", h), pnorm(e / sd))
  show(paste0("histogram", h), hist(pnorm(e / sd), seq(0, 1, 0.1), right = FALSE, plot = FALSE)$counts)
}

zigzag <- 0.3 + (-1)^(0:11) + 0.1 * sin(0:11)
show("bartlett", tested(dm.test(zigzag + 100, zigzag * 0 + 100, h = 2, power = 1, varestimator = "bartlett")))
show("apart", tested(t.test(zigzag)))

# ar.ols divides the squared residuals by their number, 38, and not by the degrees of freedom.
ahead <- predict(ar.ols(y[1:40], aic = FALSE, order.max = 2, demean = FALSE, intercept = TRUE), n.ahead = 6)
show("arMean", ahead$pred)
show("arStd", ahead$se * sqrt(38 / 35))

show("logNormal", sapply(c(-1, 0.5, 4), function(o) crps(function(x) plnorm(x, 0.3, 0.6), o)), qlnorm(0.9, 0.3, 0.6), plnorm(2, 0.3, 0.6))
x <- y[1:25]
w <- (1 + (0:24) %% 4) / sum(1 + (0:24) %% 4)
show("draws", sapply(c(0, 5.5, 9), function(o) sum(w * abs(x - o)) - sum(outer(w, w) * abs(outer(x, x, "-"))) / 2), sum(w[x <= 5.5]))
show("quantiles", quantile(rep(x, 1 + (0:24) %% 4), c(0.05, 0.5, 0.84), type = 1))
show("pool", sapply(c(0, 5.5), function(o) crps(function(x) 0.25 * pnorm(x, 1, 1) + 0.75 * pnorm(x, 4, 2), o)))
