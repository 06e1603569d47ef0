#pragma once

#include <optional>

#include "whatif/optimiser.h"
#include "whatif/plain_problem.h"

namespace prizeforest {

/// The own penalty above which a demand is met, or the cost below which an edge is built.
///
/// The optimum is the lesser of two: that of the forests which avoid the amount, by meeting the
/// demand or doing without the edge, and that of the problem in which the amount is 0, plus the
/// amount. The two break even where the amount is their difference.
struct BreakEven {
  /// Infinite where the amount cannot be avoided, or where penalties count for nothing.
  double value = 0;
  /// Proven to hold the true value. They equal it where it is proven: both optima were, and
  /// their rounding is too small to matter.
  double least = 0;
  double most = 0;
  bool proven = false;
  /// Whether the given answer meets the demand, or builds the edge.
  bool chosen = false;
  /// The best forest found on the other side of the value, at the problem's own prices.
  std::optional<BoundedSolution> alternative;
};

/// `answer` keeps the conditions. The demand is not required, and the edge is not pinned.
BreakEven breakEvenOf(const PlainProblem& plain, DemandId demand, std::span<const EdgeId> answer,
                      const Optimiser& optimise);
BreakEven breakEvenOf(const PlainProblem& plain, EdgeId edge, std::span<const EdgeId> answer,
                      const Optimiser& optimise);

}  // namespace prizeforest
