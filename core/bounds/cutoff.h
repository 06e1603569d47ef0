#pragma once

#include "model/problem.h"

namespace prizeforest {

/// Whether every forest's cost is sure to be a whole number.
bool hasWholeAmounts(const Problem& problem);

/// Raises a lower bound on a whole number to one, unless only rounding put it above the last.
double roundedUp(double bound);

/// The cost that a solution must beat.
struct Cutoff {
  double cost = kInfinity;
  /// Whether every solution's cost is a whole number.
  bool isWhole = false;

  double sharpened(double bound) const { return isWhole ? roundedUp(bound) : bound; }
  /// Whether a lower bound shows that nothing beats it.
  bool isReachedBy(double bound) const { return !clearlyLess(sharpened(bound), cost); }
};

}  // namespace prizeforest
