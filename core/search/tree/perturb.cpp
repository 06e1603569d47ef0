#include "search/tree/perturb.h"

#include <utility>
#include <vector>

#include "common/parameters.h"
#include "search/tree/tree_moves.h"

namespace prizeforest {
namespace {

/// Changes each cost by up to the fraction `strength` either way: edge by edge, or by the edge's
/// ends, which makes whole vertices cheap or dear.
Graph perturbed(TreeWorkspace& space, double strength, std::span<const double> reducedCosts,
                Random& random) {
  space.budget.spend(10 * Steps{space.graph.edgeCount()});
  std::vector<Edge> edges(space.graph.edges().begin(), space.graph.edges().end());
  const std::uint64_t salt = random.bits();
  const auto factorOf = [&](Index item) {
    return 1 + strength * (2 * fractionOf(scramble(salt + item)) - 1);
  };
  const bool byEnds = random.oneIn(2);
  for (EdgeId id = 0; id < sizeOf(edges); ++id) {
    Edge& edge = edges[id];
    edge.cost *= byEnds ? (factorOf(edge.u) + factorOf(edge.v)) / 2 : factorOf(id);
    if (!reducedCosts.empty()) edge.cost += reducedCosts[id];
  }
  return {space.graph.vertexCount(), std::move(edges)};
}

}  // namespace

Tree regrow(TreeWorkspace& space, const Tree& best, std::span<const double> reducedCosts,
            Random& random) {
  std::vector<Vertex> targets = possibleLeaves(space);
  if (targets.empty()) return best;
  const Vertex first = random.pick(targets);
  const Index odds = 1 + random.below(4);
  space.forest.layOut(best.edges, best.anchor);
  std::erase_if(targets, [&](Vertex v) {
    if (space.goal.prize[v] == kInfinity) return false;
    return space.forest.contains(v) ? odds > 2 && random.oneIn(8) : !random.oneIn(odds);
  });

  const double strength = reducedCosts.empty()
                              ? parameters::tree_moves::kMostNoise * random.fraction()
                              : parameters::tree_moves::kNoiseForTies;
  const Graph graph = perturbed(space, strength, reducedCosts, random);
  TreeWorkspace noisy(graph, space.goal, space.budget);
  const bool anchorIsRequired = space.goal.prize[best.anchor] == kInfinity;
  return prune(space, grow(noisy, {{}, first}, targets), anchorIsRequired ? best.anchor : first);
}

Tree shake(TreeWorkspace& space, const Tree& tree, Random& random) {
  const double strength = parameters::tree_moves::kMostNoise * random.fraction();
  const Graph graph = perturbed(space, strength, {}, random);
  TreeWorkspace noisy(graph, space.goal, space.budget);
  Tree shaken = prune(noisy, tree.edges, tree.anchor);
  keepBetter(shaken, insertStars(noisy, shaken));
  keepBetter(shaken, exchangeKeyPaths(noisy, shaken));
  return prune(space, shaken.edges, shaken.anchor);
}

}  // namespace prizeforest
