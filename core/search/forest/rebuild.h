#pragma once

#include <cstdint>
#include <vector>

#include "common/random.h"
#include "search/forest/forest_workspace.h"

namespace prizeforest {

/// A changed forest, not yet trimmed.
struct Draft {
  std::vector<EdgeId> edges;
  /// A vertex where it changed, or kNone.
  Vertex focus = kNone;
};

/// The random changes of the search on forests.
class Rebuilder {
 public:
  Rebuilder(ForestWorkspace& space, Random& random);

  /// Tears down a part of the forest, or all of it and the workspace's root if that is free, and
  /// then serves demands again in a random order.
  Draft rebuild(const Solution& solution);

  /// Adds the demands that seem worth their paths.
  std::vector<EdgeId> serveWhatPays(const std::vector<EdgeId>& edges);

  /// A new forest for these demands and the required ones.
  std::vector<EdgeId> serveOnly(std::span<const DemandId> demands);

  /// Joins one tree, or one watched vertex, to the nearest others. That costs more at first, and
  /// pays if the one tree can then be made cheaper than its parts.
  Draft joinTrees(const Solution& solution);

 private:
  /// When an unmet demand is served. A forced one may still be given up by trimming.
  enum class Stance : std::uint8_t { kIfItPays, kBarred, kForced };

  void forceWithRule(DemandId id);
  void cutAroundAVertex(Draft& draft);
  std::vector<EdgeId> serve(const std::vector<EdgeId>& edges);

  ForestWorkspace& space_;
  Random& random_;
  Index demandCount_;
  std::vector<Vertex> roots_;
  std::vector<Stance> stances_;
};

}  // namespace prizeforest
