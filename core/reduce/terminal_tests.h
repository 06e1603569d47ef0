#pragma once

#include "reduce/minor.h"

// Tests for one tree. Each leaves some optimum in place.

namespace prizeforest {

/// Deletes all that the tree cannot reach or has no reason to.
Fates uselessComponents(const Minor& minor);

/// Contracts each vertex's cheapest edge, if the prize at either end would pay for it.
Fates nearestTerminals(const Minor& minor);

/// The tests on the Voronoi regions of the required vertices (Duin and Volgenant; Polzin and
/// Vahdati Daneshmand). It deletes by the bottleneck Steiner distance, except in the minor's start,
/// and contracts by the nearest-vertex and short-link tests, whose edges' ends it makes required.
Fates voronoiTests(Minor& minor, Budget& budget);

}  // namespace prizeforest
