#pragma once

#include "model/problem.h"

// An optimum is proven only up to rounding in its whole cost. A question about the difference
// between two optima needs more, where that difference is small beside them.

namespace prizeforest {

/// Takes out the amounts that every answer pays, and returns their sum: the penalties of demands
/// that no forest meets, the rules that always charge the same, and the cost of the dearest edges
/// that required demands cannot do without. Edges and demands keep their numbers.
double removeUnavoidable(Problem& problem);

/// Tells how much of a difference between costs rounding could hide.
class Resolution {
 public:
  explicit Resolution(const Problem& problem);

  /// For costs up to `cost`. It is 0 where it is too small to matter, beside either the difference
  /// or the problem's least amount.
  double doubtIn(double difference, double cost) const;

 private:
  double leastAmount_ = kInfinity;
};

}  // namespace prizeforest
