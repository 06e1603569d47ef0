#pragma once

#include <algorithm>
#include <utility>
#include <vector>

#include "common/random.h"
#include "model/numbers.h"

namespace prizeforest {

/// Asks for the one tree with the least edge cost plus prizes left out.
struct TreeGoal {
  TreeGoal() = default;
  explicit TreeGoal(std::vector<double> prizes) : prize(std::move(prizes)) {
    for (Vertex v = 0; v < sizeOf(prize); ++v) {
      if (prize[v] > 0) terminals.push_back(v);
    }
  }

  /// The vertex with the highest prize.
  Vertex richest() const {
    return Vertex(std::max_element(prize.begin(), prize.end()) - prize.begin());
  }

  /// A root for a dual ascent: a required terminal, or the richest where there is none.
  Vertex anyRoot(Random& random) const {
    std::vector<Vertex> required = terminals;
    std::erase_if(required, [&](Vertex v) { return prize[v] < kInfinity; });
    return required.empty() ? richest() : random.pick(required);
  }

  /// For each vertex; infinite where it must be in the tree.
  std::vector<double> prize;
  /// The vertices with a prize.
  std::vector<Vertex> terminals;
};

}  // namespace prizeforest
