#pragma once

#include <functional>
#include <vector>

#include "lp/lp_solver.h"
#include "model/monitor.h"
#include "model/problem.h"
#include "model/stage.h"

namespace prizeforest {

struct RoundedSolution {
  /// The bound is the relaxation's value.
  BoundedSolution best;
  /// Each edge's value in the relaxation.
  std::vector<double> fractions;
  /// The share of each demand that it leaves unmet.
  std::vector<double> unmet = {};
  /// The relaxation with its value, and then each threshold with its forest. A negative threshold
  /// keeps only the required demands.
  std::vector<Stage> stages = {};
};

/// The edges of Algorithm 1.
using PrimalDual = std::function<std::vector<EdgeId>(const Problem&)>;

/// The 2.54-approximation of Sharma, Swamy and Williamson, after Hajiaghayi and Jain: solve the
/// undirected cut relaxation, give up the demands that it leaves unmet by more than a threshold,
/// and meet the others by primal-dual. Every threshold is tried, and every root where that is free.
/// If the time runs out, what has been reached is rounded; the bound holds, but not the factor.
/// Throws a Refusal if the penalty is not covered or the program would be too large.
RoundedSolution roundRelaxation(const Problem& problem, const PrimalDual& primalDual,
                                LpSolver& solver, Monitor& monitor);

}  // namespace prizeforest
