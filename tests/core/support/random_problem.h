#pragma once

#include <array>
#include <cstdint>
#include <random>

#include "model/problem.h"

namespace prizeforest::testing {

/// What a random problem is made of. Together they cover every kind of demand and rule.
enum class Flavour : std::uint8_t {
  kPairs,
  kGroups,
  kRequired,
  kRooted,
  kFreeRoot,
  kBalance,
  kAny,
  kCapped,
  kWorst,
  kTiered,
  kCurve,
  kEntropy,
  kOracle,
  kMixed,
};
inline constexpr Index kFlavourCount = 14;

struct Recipe {
  Flavour flavour = Flavour::kPairs;
  /// Small whole amounts, zeros among them, so that events tie.
  bool ties = false;
  Index vertices = 7;
  /// Beyond a spanning tree. They may be loops or parallel.
  Index extraEdges = 4;
  Index demands = 4;
};

/// The graph is connected, so every required demand can be met.
Problem randomProblem(const Recipe& recipe, std::uint32_t seed);

/// Takes the flavours in turn, with and without ties. Small enough for `optimumByEnumeration`.
Problem smallProblem(std::uint32_t seed);

/// One tree on up to 13 vertices, from sparse to dense: with required vertices, prizes or both, and
/// with or without ties. Small enough for `cheapestTreeByEnumeration`.
Problem treeProblem(std::uint32_t seed);

/// The problem as the algorithms see it once a few edges are required, and a few forbidden. Those
/// are beyond the spanning tree that the random graphs begin with.
Problem withPinnedEdges(Problem problem, std::uint32_t seed);

/// A property test's usual number of seeds, or PRIZEFOREST_FUZZ_RUNS.
std::uint32_t fuzzRuns(std::uint32_t usual);

}  // namespace prizeforest::testing
