#pragma once

#include "bounds/cutoff.h"
#include "bounds/tree_bound.h"
#include "reduce/minor.h"

namespace prizeforest {

/// Applies the tests that hold for the minor's goal in turns, until they gain little or have had
/// their part of the work. Some optimum stays in place.
void reduce(Minor& minor, Budget& budget);

/// The reduced-cost tests for one tree: deletes the edges, and requires the vertices, that every
/// tree below the cutoff would. Then reduces. Returns false, having changed nothing, if that would
/// not be worth the copy of the graph.
bool reduceByBounds(Minor& minor, const DualBounds& bounds, const Cutoff& cutoff, Budget& budget);

}  // namespace prizeforest
