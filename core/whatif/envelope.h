#pragma once

#include <vector>

#include "model/solution.h"

// A forest's cost is a line in the penalty factor, and the optimum is the lower envelope of these
// lines. Solving where two known lines cross either finds a line below them, or shows that both are
// on the envelope (Eisner and Severance).

namespace prizeforest {

inline double costAt(const Solution& line, double factor) {
  return line.edgeCost + factor * line.penalty;
}

inline double crossing(const Solution& cheap, const Solution& dear) {
  return (dear.edgeCost - cheap.edgeCost) / (cheap.penalty - dear.penalty);
}

/// The lines that are lowest over some range, in the order of those ranges.
std::vector<Solution> envelopeOf(std::vector<Solution> lines);

}  // namespace prizeforest
