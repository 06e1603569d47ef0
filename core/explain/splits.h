#pragma once

#include <vector>

#include "moats/laminar_family.h"
#include "model/problem.h"

namespace prizeforest {

/// A demand is split by the moat `from`, and by each moat around it that lies within `until`.
struct SplitRun {
  DemandId demand;
  MoatId from;
  /// The first moat that takes in more of the demand's vertices, or kNone.
  MoatId until;
};

/// Which moats split which demands, in fewer than two runs for each vertex of a demand.
std::vector<SplitRun> splitRuns(const Problem& problem, Vertex root, const LaminarFamily& moats);

}  // namespace prizeforest
