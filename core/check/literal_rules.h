#pragma once

#include <optional>
#include <span>
#include <vector>

#include "model/rule_kinds.h"

namespace prizeforest::check {

/// For each vertex, the places in a family of the sets that hold it.
using Signatures = std::vector<std::vector<Index>>;

/// What the rule charges, straight from its definition, given a flag for each demand.
double literalCharge(const Rule& rule, const std::vector<bool>& unmet,
                     const Signatures& signatures);

/// Given an amount for each of the first members: the most by which those of a set exceed what the
/// rule charges for it.
double literalExcess(const Rule& rule, std::span<const double> amounts);

/// The rule as a sum of terms min(cap, weight unmet), if it is one.
std::optional<std::vector<CappedTerm>> literalTerms(const Rule& rule);

}  // namespace prizeforest::check
