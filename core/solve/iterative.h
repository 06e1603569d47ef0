#pragma once

#include "model/monitor.h"
#include "model/problem.h"
#include "solve/primal_dual.h"
#include "solve/round.h"

namespace prizeforest {

/// The method of Ahmadi, Gholami, Hajiaghayi, Jabbarzade and Mahdavi for prize-collecting trees
/// (arXiv 2405.03792). Its guarantee is 1.7994 where each Steiner tree is proven within ln 4 of its
/// optimum, and otherwise 2. Throws a Refusal for any other problem.
///
/// A stage follows each round: the Steiner tree on the live vertices, and its cost over its bound.
Rounds iterativeTree(const Problem& problem, Engine engine, Monitor& monitor);

}  // namespace prizeforest
