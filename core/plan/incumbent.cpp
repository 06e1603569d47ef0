#include "plan/incumbent.h"

#include <algorithm>

#include "bounds/cutoff.h"

namespace prizeforest {

void Incumbent::offer(const Solution& plan) {
  if (!limit.admits(plan)) return;
  const auto isBetterThan = [&](const Solution& other) {
    if (clearlyLess(limit.sought(other), limit.sought(plan))) return false;
    return clearlyLess(limit.sought(plan), limit.sought(other)) ||
           clearlyLess(limit.limited(plan), limit.limited(other));
  };
  if (!best_ || isBetterThan(*best_)) best_ = plan;
}

double Incumbent::ceilingAt(double factor) const {
  return limit.isBudget ? limit.most + factor * best().penalty
                        : best().edgeCost + factor * limit.most;
}

double Incumbent::bound() const {
  const double sought = limit.sought(best());
  double bound = floor_;
  for (const auto& [factor, lowerBound] : lowerBounds_) {
    const double weight = limit.isBudget ? factor : 1;
    if (weight == 0) continue;
    const double rounding = 4 * kTolerance * lowerBound;
    const double shortfall = ceilingAt(factor) - lowerBound;
    if (shortfall <= rounding) return sought;
    bound = std::max(bound, sought - (shortfall + rounding) / weight);
  }
  return std::min(Cutoff{sought, isWhole_}.sharpened(bound), sought);
}

}  // namespace prizeforest
