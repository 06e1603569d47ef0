#pragma once

#include <optional>

#include "model/problem.h"
#include "solve/algorithms.h"

namespace prizeforest {

struct Options {
  Algorithm algorithm = Algorithm::kBest;
  Engine engine = Engine::kAuto;
  /// The work that goes into improving, as a multiple of the default.
  double effort = 1;
  /// Picks the course of the search.
  std::uint64_t seed = 0;
  /// Whether the rounds are wanted even where a search could do without them.
  bool keepsRounds = false;
  /// A forest for the search to go on from, unless the first answer is cheaper. It may leave
  /// required demands unmet.
  std::optional<Solution> start = {};
};

/// The core's entry. The rounds are those of the moat growing that the solution starts from.
/// Throws a Refusal.
Rounds solve(const Problem& problem, const Options& options, Monitor& monitor);

}  // namespace prizeforest
