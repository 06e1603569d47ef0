#pragma once

#include "reduce/minor.h"

// Each test leaves some optimum in place, and deletes no edge of the minor's start.

namespace prizeforest {

/// Deletes each edge that a path between its ends could replace at no loss. For a forest that is a
/// path no longer than the edge. For a tree, only the stretch between the two pieces is needed, and
/// the prizes on it count: the bottleneck Steiner distance, as Rehfeldt and Koch extend it.
Fates longEdges(const Minor& minor, Budget& budget);

/// The same by the paths through one vertex alone, which thins out a dense graph in a single
/// search.
Fates longEdgesByOneTree(const Minor& minor, Budget& budget);

}  // namespace prizeforest
