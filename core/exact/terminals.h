#pragma once

#include <bit>
#include <cstdint>
#include <vector>

#include "model/problem.h"

namespace prizeforest {

/// A set of terminals, one bit for each.
using Subset = std::uint32_t;

inline Subset only(Index terminal) { return Subset{1} << terminal; }
inline Subset lowestOf(Subset set) { return set & (0U - set); }
inline Index firstOf(Subset set) { return std::countr_zero(set); }

/// A problem's terminals, numbered.
struct Terminals {
  explicit Terminals(const Problem& problem);

  Index count() const { return sizeOf(vertices); }
  Subset all() const { return only(count()) - 1; }
  Subset of(const Demand& demand) const;

  std::vector<Vertex> vertices;
  /// For each vertex, its place in `vertices`, or kNone.
  std::vector<Index> place;
};

}  // namespace prizeforest
