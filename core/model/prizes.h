#pragma once

#include <optional>
#include <vector>

#include "model/problem.h"

namespace prizeforest {

/// A problem that asks for one tree, and charges each vertex's prize for leaving it out.
struct Prizes {
  /// For each vertex; infinite where it must be in the tree.
  std::vector<double> prize;
  /// A vertex that must be in the tree, or kNone if any tree will do.
  Vertex root = kNone;

  std::vector<double> withRequiredRoot() const {
    std::vector<double> prizes = prize;
    if (root != kNone) prizes[root] = kInfinity;
    return prizes;
  }
};

/// The problem as prizes, if it has only reach demands, or is a Steiner tree problem: a single
/// required connect demand. There must be no rules and no oracle.
std::optional<Prizes> asPrizes(const Problem& problem);

}  // namespace prizeforest
