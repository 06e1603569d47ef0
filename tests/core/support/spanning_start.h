#pragma once

#include <numeric>

#include "penalty/evaluate.h"

namespace prizeforest::testing {

/// A poor solution that meets every demand, with no bound.
inline BoundedSolution spanningStart(const Problem& problem) {
  std::vector<EdgeId> edges(problem.graph.edgeCount());
  std::iota(edges.begin(), edges.end(), EdgeId{0});
  return {evaluate(problem, withoutCycles(problem.graph, edges)), 0};
}

}  // namespace prizeforest::testing
