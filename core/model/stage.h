#pragma once

#include <optional>
#include <vector>

#include "model/solution.h"

namespace prizeforest {

/// A step of an algorithm that grows no moats. Each algorithm says what its fields mean.
struct Stage {
  double value = 0;
  std::vector<Vertex> vertices = {};
  /// Edges that join those of the stages before.
  std::vector<EdgeId> added = {};
  /// A whole answer.
  std::optional<Solution> candidate = {};
};

}  // namespace prizeforest
