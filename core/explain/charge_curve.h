#pragma once

#include <vector>

#include "model/rule_kinds.h"

namespace prizeforest {

struct ChargeCurve {
  std::vector<double> unmet;
  std::vector<double> charge;
};

/// What a rule charges as more and more goes unmet, for a plot. `unmet` is a weight for capped and
/// curve rules. For the others it counts members, heaviest first: unmet demands, or for entropy
/// vertices that stand alone. The rule need not keep the axioms.
ChargeCurve chargeCurveOf(const Rule& rule);

}  // namespace prizeforest
