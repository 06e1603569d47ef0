#pragma once

#include <span>
#include <vector>

#include "model/partition.h"
#include "model/rule_kinds.h"

namespace prizeforest {

/// What a rule on demands (any kind but entropy) charges when members of these weights are unmet.
double chargeForWeights(const Rule& rule, std::vector<double> unmetWeights);

/// What a rule on demands charges, given a flag for each demand.
double chargeForUnmet(const Rule& rule, const std::vector<bool>& unmet);

/// What an entropy rule charges when the vertices fall into these parts.
double chargeForParts(const Rule& rule, const Partition& parts);

/// The entropy, in bits, that a part with this share of the weight contributes.
double entropyOfShare(double share);

}  // namespace prizeforest
