#pragma once

#include "model/monitor.h"
#include "model/problem.h"
#include "solve/primal_dual.h"
#include "solve/round.h"

namespace prizeforest {

/// The heuristic of Kou, Markowsky and Berman for one required tree: a minimum spanning tree of the
/// distances between k terminals, with a shortest path for each of its edges. Within 2 - 2/k times
/// the optimum. Throws a Refusal for any other problem.
///
/// The first stage has the terminals. Each further one is a path, with its ends and its length.
Rounds spanningTreeHeuristic(const Problem& problem, Engine engine, Monitor& monitor);

}  // namespace prizeforest
