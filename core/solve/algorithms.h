#pragma once

#include <cstdint>

#include "model/refusal.h"
#include "solve/free_root.h"
#include "solve/goemans_williamson.h"
#include "solve/iterative.h"
#include "solve/spanning_tree.h"

namespace prizeforest {

enum class Algorithm : std::uint8_t {
  kBest,
  kRecursive,
  kSsw,
  kGw,
  kLpRounding,
  kExact,
  kMst,
  kIterative
};

/// What is done with an algorithm's first answer. Each includes those before it.
enum class Finish : std::uint8_t { kNothing, kImprove, kProve };

struct AlgorithmDefinition {
  using Start = Rounds(const Problem&, Engine, Monitor&);

  Start* start;
  Finish finish;
};

namespace starts {

inline Rounds oneRound(const Problem& problem, Engine engine, Monitor& monitor) {
  return roundsWithBestRoot(problem, engine, monitor, 1);
}

inline Rounds allRounds(const Problem& problem, Engine engine, Monitor& monitor) {
  return roundsWithBestRoot(problem, engine, monitor, kNone);
}

inline Rounds treeOrForest(const Problem& problem, Engine engine, Monitor& monitor) {
  if (const auto prizes = asPrizes(problem)) return goemansWilliamson(problem, *prizes, monitor);
  if (!problem.requiresAll()) throw Refusal(Reason::kNotCovered);
  return constrainedForest(problem, engine, monitor);
}

}  // namespace starts

/// As far as it needs no linear programming solver; solve/with_lp.h has the rest.
inline AlgorithmDefinition definitionOf(Algorithm algorithm) {
  switch (algorithm) {
    case Algorithm::kBest: return {starts::allRounds, Finish::kImprove};
    case Algorithm::kRecursive:
    case Algorithm::kLpRounding: return {starts::allRounds, Finish::kNothing};
    case Algorithm::kSsw: return {starts::oneRound, Finish::kNothing};
    case Algorithm::kGw: return {starts::treeOrForest, Finish::kNothing};
    case Algorithm::kExact: return {starts::allRounds, Finish::kProve};
    case Algorithm::kMst: return {spanningTreeHeuristic, Finish::kNothing};
    case Algorithm::kIterative: return {iterativeTree, Finish::kNothing};
  }
  throw Refusal(Reason::kMalformed);
}

}  // namespace prizeforest
