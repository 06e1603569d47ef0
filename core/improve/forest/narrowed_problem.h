#pragma once

#include <vector>

#include "improve/tree/subproblem.h"
#include "model/problem.h"
#include "model/solution.h"

namespace prizeforest {

/// A problem on some of its edges, without dead ends, and with paths as single edges. A forest
/// costs the same in both. The penalty must be wholly about demands.
class NarrowedProblem {
 public:
  /// The edges of `solution` are chosen too.
  NarrowedProblem(const Problem& whole, const Solution& solution, std::vector<bool> chosen,
                  Budget& budget);

  /// What a solution of the narrowed problem stands for.
  Solution lift(const Solution& solution) const;

 private:
  const Problem& whole_;
  Subproblem graph_;

 public:
  Problem problem;
  Solution start;
};

}  // namespace prizeforest
