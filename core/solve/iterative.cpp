#include "solve/iterative.h"

#include <algorithm>
#include <utility>

#include "moats/dead_sets.h"
#include "moats/growth.h"
#include "model/refusal.h"
#include "penalty/evaluate.h"
#include "solve/solve.h"
#include "tightness/prize_tightness.h"

namespace prizeforest {
namespace {

constexpr double kBeta = 1.252;
constexpr double kIterativeFactor = 1.7994;
constexpr double kLn4 = 1.3862943611198906;
/// Enough to prove a Steiner tree far within ln 4 of its optimum.
constexpr double kSteinerEffort = 0.2;

Solution atTruePenalties(const Problem& problem, std::vector<EdgeId> edges, Vertex root) {
  return evaluate(problem, std::move(edges), problem.has(DemandKind::kReach) ? root : problem.root);
}

/// Goemans-Williamson, with the prizes divided by β.
Round discountedRound(const Problem& problem, Prizes prizes, Monitor& monitor) {
  Round round{.moats = {}, .solution = {}, .pruned = Pruned::kByDeadSets, .root = prizes.root};
  for (DemandId id = 0; id < sizeOf(problem.demands); ++id) {
    const Demand& demand = problem.demands[id];
    if (demand.penalty == 0 || prizes.prize[demand.charges.front().vertex] > 0) continue;
    round.waived.push_back(id);
    round.paidBefore += demand.penalty;
  }
  for (double& prize : prizes.prize) prize /= kBeta;
  PrizeTightness tightness(prizes);
  round.moats = growMoats(problem.graph, tightness, monitor);
  round.dual = round.moats.dual();
  round.solution =
      atTruePenalties(problem, pruneDeadSets(problem.graph, round.moats, prizes.root), prizes.root);
  return round;
}

Stage steinerTree(const Problem& problem, const Prizes& live, Monitor& monitor) {
  std::vector<Vertex> terminals;
  for (Vertex v = 0; v < problem.graph.vertexCount(); ++v) {
    if (v == live.root || live.prize[v] > 0) terminals.push_back(v);
  }
  ClockOnly clock(monitor);
  const BoundedSolution tree = solve({problem.graph, {Demand::connect(terminals, kInfinity)}},
                                     {.effort = kSteinerEffort}, clock);
  const double ratio = tree.isOptimal() ? 1 : tree.solution.cost() / tree.lowerBound;
  return {ratio, terminals, {}, atTruePenalties(problem, tree.solution.edges, live.root)};
}

// As in `recursivePcf`, the recursion is a loop that keeps the cheapest.
Rounds iterate(const Problem& problem, Prizes prizes, Monitor& monitor) {
  Rounds result;
  result.solution.penalty = kInfinity;
  result.guarantee = kIterativeFactor;
  for (bool someDied = true; someDied;) {
    const Round& round = result.rounds.emplace_back(discountedRound(problem, prizes, monitor));
    const std::vector<bool> dead = deadVertices(round.moats, prizes.root);
    someDied = false;
    for (Vertex v = 0; v < sizeOf(dead); ++v) {
      if (dead[v]) someDied |= std::exchange(prizes.prize[v], 0) > 0;
    }
    const Stage& steiner = result.stages.emplace_back(steinerTree(problem, prizes, monitor));
    if (steiner.value > kLn4) result.guarantee = 2;
    for (const Solution& candidate : {round.solution, *steiner.candidate}) {
      if (clearlyLess(candidate.cost(), result.solution.cost())) result.solution = candidate;
    }
  }
  result.raiseBound(result.rounds.front().dual);
  return result;
}

Rounds iterateFromEachRoot(const Problem& problem, Prizes prizes, Monitor& monitor) {
  Rounds best;
  best.solution.penalty = best.lowerBound = kInfinity;
  for (const Vertex root : problem.candidateRoots()) {
    prizes.root = root;
    Rounds other = iterate(problem, prizes, monitor);
    const double lowerBound = std::min(best.lowerBound, other.lowerBound);
    const double guarantee = std::max(best.guarantee, other.guarantee);
    if (clearlyLess(other.solution.cost(), best.solution.cost())) best = std::move(other);
    best.lowerBound = lowerBound;
    best.guarantee = guarantee;
  }
  return best;
}

/// Too many roots to try: Goemans-Williamson chooses one, and vouches for the factor 2.
Rounds iterateFromOneRoot(const Problem& problem, Prizes prizes, Monitor& monitor) {
  const Rounds tree = goemansWilliamson(problem, prizes, monitor);
  prizes.root = tree.solution.root;
  Rounds result = iterate(problem, prizes, monitor);
  if (tree.solution.cost() < result.solution.cost()) result.solution = tree.solution;
  result.lowerBound = tree.lowerBound;
  result.guarantee = 2;
  return result;
}

}  // namespace

Rounds iterativeTree(const Problem& problem, Engine /*engine*/, Monitor& monitor) {
  const std::optional<Prizes> prizes = asPrizes(problem);
  if (!prizes) throw Refusal(Reason::kNotCovered);
  if (problem.demands.empty()) return {{evaluate(problem, {}), 0}, {}};
  const auto run = prizes->root != kNone   ? iterate
                   : hasManyRoots(problem) ? iterateFromOneRoot
                                           : iterateFromEachRoot;
  Rounds result = run(problem, *prizes, monitor);
  if (result.solution.cost() <= kIterativeFactor * result.lowerBound)
    result.guarantee = kIterativeFactor;
  return result;
}

}  // namespace prizeforest
