#pragma once

#include <vector>

#include "model/problem.h"

namespace prizeforest {

/// The demands' own penalties and the rules that are capped sums, in one form.
struct CappedSum {
  /// For each demand, what it costs whatever else is unmet. Infinite if it is required.
  std::vector<double> own;
  /// Their members have weights above 0.
  std::vector<CappedTerm> terms;
};

/// Leaves out curve and entropy rules and the caller's oracle.
CappedSum cappedSumOf(const Problem& problem);

/// Whether `cappedSumOf` leaves nothing out.
bool isCappedSum(const Problem& problem);

}  // namespace prizeforest
