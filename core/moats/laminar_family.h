#pragma once

#include <algorithm>
#include <array>
#include <vector>

#include "model/ids.h"
#include "model/numbers.h"

namespace prizeforest {

/// With n vertices, moat v < n is {v}, and moat n + i is made by the i-th merge.
using MoatId = Id<struct MoatTag>;

inline MoatId moatOf(Vertex vertex) { return MoatId(Index{vertex}); }

struct Merge {
  EdgeId edge = 0;
  /// The moats that held the edge's ends u and v.
  std::array<MoatId, 2> parts = {};
  double time = 0;
};

struct TightEvent {
  double time = 0;
  /// How many merges came before.
  Index merges = 0;
  /// Those that it gave up.
  std::vector<DemandId> demands;
};

/// Every moat of one growth, with its history. This is the dual solution, and also the trace.
struct LaminarFamily {
  /// For `tightBy`: a moat that never grew and needed no event to stop.
  static constexpr Index kFromBirth = kNone - 1;

  Index vertexCount = 0;
  std::vector<Merge> merges;
  std::vector<TightEvent> tightEvents;
  /// For each moat: the one that it merged into, or kNone.
  std::vector<MoatId> parent;
  /// For each moat: the event that made it tight, kFromBirth, or kNone if it never was.
  std::vector<Index> tightBy;

  Index size() const { return vertexCount + sizeOf(merges); }
  const Merge& mergeOf(MoatId moat) const { return merges[moat - vertexCount]; }
  bool isTight(MoatId moat) const { return tightBy[moat] != kNone; }
  double born(MoatId moat) const { return moat < vertexCount ? 0 : mergeOf(moat).time; }

  double tightAt(MoatId moat) const {
    if (tightBy[moat] == kFromBirth) return born(moat);
    return isTight(moat) ? tightEvents[tightBy[moat]].time : kInfinity;
  }

  double y(MoatId moat) const {
    if (tightBy[moat] == kFromBirth) return 0;
    const double merged = parent[moat] == kNone ? kInfinity : born(parent[moat]);
    return std::min(merged, tightAt(moat)) - born(moat);
  }

  /// The sum of all y.
  double dual() const;
  /// The sum of y over the tight family, which is its penalty.
  double tightDual() const;
  /// The least sum of y, over all vertices, of the moats that hold neither it nor `root`, which may
  /// be kNone.
  double dualForAnyRoot(Vertex root) const;

  std::vector<Vertex> verticesOf(MoatId moat) const;
};

}  // namespace prizeforest
