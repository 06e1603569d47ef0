#include "search/tree/perturb.h"

#include <utility>
#include <vector>

#include "common/parameters.h"
#include "search/tree/tree_moves.h"

namespace prizeforest {
namespace {

/// Changes each cost by up to the fraction `strength` either way.
Graph perturbed(TreeWorkspace& space, double strength, std::span<const double> reducedCosts,
                Random& random) {
  space.budget.spend(10 * Steps{space.graph.edgeCount()});
  std::vector<Edge> edges(space.graph.edges().begin(), space.graph.edges().end());
  for (EdgeId id = 0; id < sizeOf(edges); ++id) {
    Edge& edge = edges[id];
    edge.cost *= 1 + strength * (2 * random.fraction() - 1);
    if (!reducedCosts.empty()) edge.cost += reducedCosts[id];
  }
  return {space.graph.vertexCount(), std::move(edges)};
}

}  // namespace

Tree regrow(TreeWorkspace& space, const Tree& best, std::span<const double> reducedCosts,
            Random& random) {
  const std::vector<Vertex> targets = possibleLeaves(space);
  if (targets.empty()) return best;
  const Vertex first = random.pick(targets);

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
