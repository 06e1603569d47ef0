#pragma once

#include <cstdint>
#include <vector>

#include "model/ids.h"

namespace prizeforest {

/// Nested sets of vertices, and who pays for them. For each h from 0 up to the greatest height,
/// the vertices higher than h are a set, at the price dh. So an arc is charged what it climbs.
struct Ball {
  struct Level {
    Vertex vertex = 0;
    double height = 0;
  };
  struct Payment {
    Index payer = 0;
    double amount = 0;
  };

  std::vector<Level> levels;
  /// From the top down. A payer has a vertex in each set that it pays for.
  std::vector<Payment> payments;
};

/// Stands for some of the trees that a forest could have. A tree is of the first class that fits.
struct TreeClass {
  enum class Kind : std::uint8_t {
    kDemand,    // trees that serve `demand`, which has the vertex
    kHub,       // trees that hold the vertex
    kFreeRoot,  // the tree of a free root, if it holds the vertex
  };

  Kind kind = Kind::kDemand;
  /// The tree is directed away from here.
  Vertex vertex = 0;
  DemandId demand = kNone;
};

/// Proves that no forest costs less than the sum of the shares, less the root's profit: unmet
/// demands cost at least their shares, and so does each tree for those that it serves.
/// docs/bounds.md has the argument.
struct Certificate {
  /// A ball counts for the classes from `from` up to `until`.
  struct UsedBall {
    Ball ball;
    Index from = 0;
    Index until = kNone;
  };

  /// For each demand.
  std::vector<double> shares;
  /// What the tree of a free root may serve beyond its cost.
  double rootProfit = 0;
  /// For each rule on demands, what it allots to each of its members.
  std::vector<std::vector<double>> allocations;
  std::vector<TreeClass> classes;
  std::vector<UsedBall> balls;
  /// The part of each edge's cost that balls leave alone. It pays for a demand's sheer length.
  double reserve = 0;
  /// Each has a distance for every vertex, and so bounds lengths from below.
  std::vector<std::vector<double>> landmarks;
};

}  // namespace prizeforest
