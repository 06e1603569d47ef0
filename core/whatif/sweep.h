#pragma once

#include <vector>

#include "model/monitor.h"
#include "whatif/optimiser.h"

namespace prizeforest {

struct SweepPoint {
  /// The forest is best from this penalty factor up to that of the next point.
  double factor = 0;
  /// At factor 1.
  Solution solution;
};

struct Sweep {
  std::vector<SweepPoint> points;
  /// Whether an optimum was proven wherever two forests meet, and rounding could hide none.
  bool proven = false;
};

/// Each forest that is best over some range of the penalty factor, from 0 up.
/// It takes about two solves for each.
Sweep sweep(const Problem& given, const Optimiser& optimise, Monitor& monitor);

}  // namespace prizeforest
