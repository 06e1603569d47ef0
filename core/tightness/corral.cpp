#include "tightness/corral.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

namespace prizeforest {
namespace {

/// Relative to a point's length: what is left of it outside the others' span is rounding.
constexpr double kDependent = 1e-14;

void addMultiple(std::span<double> target, double factor, std::span<const double> source) {
  for (Index i = 0; i < sizeOf(source); ++i) target[i] += factor * source[i];
}

struct Rotation {
  double cosine;
  double sine;

  void apply(double& a, double& b) const {
    const double first = cosine * a + sine * b;
    b = cosine * b - sine * a;
    a = first;
  }
};

}  // namespace

double dot(std::span<const double> a, std::span<const double> b) {
  // Separate sums keep the processor busy, and round alike with or without vector instructions.
  double sums[4] = {};
  const Index whole = sizeOf(a) / 4 * 4;
  for (Index i = 0; i < whole; i += 4) {
    // Written out, since the build unrolls no loops.
    sums[0] += a[i] * b[i];
    sums[1] += a[i + 1] * b[i + 1];
    sums[2] += a[i + 2] * b[i + 2];
    sums[3] += a[i + 3] * b[i + 3];
  }
  for (Index i = whole; i < sizeOf(a); ++i) sums[0] += a[i] * b[i];
  return (sums[0] + sums[2]) + (sums[1] + sums[3]);
}

bool Corral::add(std::span<const double> point) {
  if (!append(point)) return false;
  // Each turn but the last drops a point.
  for (;;) {
    const Vector target = affineWeights();
    double step = 1;
    Index blocker = kNone;
    for (Index j = 0; j < sizeOf(target); ++j) {
      if (target[j] >= 0) continue;
      const double room = weights_[j] / (weights_[j] - target[j]);
      if (room > step) continue;
      step = room;
      blocker = j;
    }
    for (Index j = 0; j < sizeOf(target); ++j) {
      weights_[j] = std::max(0.0, weights_[j] + step * (target[j] - weights_[j]));
    }
    if (blocker == kNone) break;
    remove(blocker);
  }
  std::fill(nearest_.begin(), nearest_.end(), 0.0);
  for (Index j = 0; j < sizeOf(points_); ++j) addMultiple(nearest_, weights_[j], points_[j]);
  return true;
}

bool Corral::append(std::span<const double> point) {
  Vector column(dimension_ + 1, 1.0);
  std::copy(point.begin(), point.end(), column.begin());
  const double length = std::sqrt(dot(column, column));
  Vector coefficients(q_.size() + 1, 0.0);
  // Gram-Schmidt; the second pass removes what rounding left of the first.
  for (Index pass = 0; pass < 2; ++pass) {
    for (Index j = 0; j < sizeOf(q_); ++j) {
      const double along = dot(q_[j], column);
      coefficients[j] += along;
      addMultiple(column, -along, q_[j]);
    }
  }
  const double rest = std::sqrt(dot(column, column));
  if (!(rest > length * kDependent)) return false;
  for (double& entry : column) entry /= rest;
  coefficients.back() = rest;
  q_.push_back(std::move(column));
  r_.push_back(std::move(coefficients));
  points_.emplace_back(point.begin(), point.end());
  weights_.push_back(0);
  return true;
}

void Corral::remove(Index point) {
  points_.erase(points_.begin() + point);
  weights_.erase(weights_.begin() + point);
  r_.erase(r_.begin() + point);
  // The later columns of R now reach one below the diagonal. Rotate that entry away.
  for (Index j = point; j < sizeOf(r_); ++j) {
    const double length = std::sqrt(r_[j][j] * r_[j][j] + r_[j][j + 1] * r_[j][j + 1]);
    const Rotation rotation{r_[j][j] / length, r_[j][j + 1] / length};
    for (Index k = j; k < sizeOf(r_); ++k) rotation.apply(r_[k][j], r_[k][j + 1]);
    for (Index i = 0; i <= dimension_; ++i) rotation.apply(q_[j][i], q_[j + 1][i]);
    r_[j].pop_back();
  }
  q_.pop_back();
}

Corral::Vector Corral::affineWeights() const {
  // Least squares for "points times weights = 0, and the weights add up to 1", then rescaled.
  Vector weights(q_.size());
  for (Index j = 0; j < sizeOf(q_); ++j) weights[j] = q_[j].back();
  for (Index j = sizeOf(r_); j-- > 0;) {
    weights[j] /= r_[j][j];
    addMultiple(weights, -weights[j], std::span(r_[j]).first(j));
  }
  const double total = std::accumulate(weights.begin(), weights.end(), 0.0);
  for (double& weight : weights) weight /= total;
  return weights;
}

}  // namespace prizeforest
