#pragma once

#include <cstdint>
#include <vector>

#include "moats/laminar_family.h"
#include "model/stage.h"

namespace prizeforest {

/// The paper's pruning, that for required forests, and two for moats that spend their own prizes.
enum class Pruned : std::uint8_t { kByTightSets, kIfUnneeded, kStrongly, kByDeadSets };

/// One growth of moats, and the forest that pruning left of it.
struct Round {
  LaminarFamily moats;
  Solution solution;
  /// The sum of all y.
  double dual = 0;
  /// The penalty that earlier rounds had paid.
  double paidBefore = 0;
  Pruned pruned = Pruned::kByTightSets;
  /// Where moats spend prizes: the tree's root, and the demands whose prizes were set to 0.
  Vertex root = kNone;
  std::vector<DemandId> waived = {};
};

/// An answer, and how it came about.
struct Rounds : BoundedSolution {
  std::vector<Round> rounds;
  /// The cheapest round; of equals, the first.
  Index winner = 0;
  std::vector<Stage> stages = {};
  /// The factor that holds, where that depends on the run. Otherwise 0.
  double guarantee = 0;
};

}  // namespace prizeforest
