#pragma once

#include <utility>
#include <vector>

#include "model/ids.h"

namespace prizeforest {

/// Asks for the one tree with the least edge cost plus prizes left out.
struct TreeGoal {
  TreeGoal() = default;
  explicit TreeGoal(std::vector<double> prizes) : prize(std::move(prizes)) {
    for (Vertex v = 0; v < sizeOf(prize); ++v) {
      if (prize[v] > 0) terminals.push_back(v);
    }
  }

  /// For each vertex; infinite where it must be in the tree.
  std::vector<double> prize;
  /// The vertices with a prize.
  std::vector<Vertex> terminals;
};

}  // namespace prizeforest
