#pragma once

#include <optional>
#include <utility>
#include <vector>

#include "model/solution.h"

namespace prizeforest {

/// A plan keeps one of edge cost and penalty within a limit, and seeks the least of the other.
struct Limit {
  bool isBudget = true;
  double most = 0;

  double limited(const Solution& plan) const { return isBudget ? plan.edgeCost : plan.penalty; }
  double sought(const Solution& plan) const { return isBudget ? plan.penalty : plan.edgeCost; }
  bool admits(const Solution& plan) const {
    return plan.penalty < kInfinity && limited(plan) <= most;
  }
};

/// The best plan so far, and what is proven about any other.
class Incumbent {
 public:
  /// No forest has less of what is sought than `floor`.
  Incumbent(Limit limit, double floor, bool isWhole)
      : limit(limit), floor_(floor), isWhole_(isWhole) {}

  void offer(const Solution& plan);
  /// Takes note that no forest costs less than this at that penalty factor.
  void learn(double factor, double lowerBound) { lowerBounds_.emplace_back(factor, lowerBound); }

  bool exists() const { return best_.has_value(); }
  // These need a plan to exist.
  const Solution& best() const { return *best_; }
  /// Any better plan costs less than this at that factor.
  double ceilingAt(double factor) const;
  /// The Lagrangian bound on what is sought.
  double bound() const;
  bool isProven() const { return !clearlyLess(bound(), limit.sought(best())); }

  const Limit limit;

 private:
  std::optional<Solution> best_;
  double floor_;
  bool isWhole_;
  std::vector<std::pair<double, double>> lowerBounds_;
};

}  // namespace prizeforest
