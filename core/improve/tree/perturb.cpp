#include "improve/tree/perturb.h"

#include <utility>
#include <vector>

#include "improve/tree/tree_moves.h"

namespace prizeforest {
namespace {

/// Enough to leave a local optimum, while the new tree still resembles a good one.
constexpr double kMostNoise = 0.4;
/// Surcharges are a guide already, so noise need only break their ties.
constexpr double kNoiseForTies = 0.02;

/// Changes each cost by up to the fraction `strength` either way: edge by edge, or by the edge's
/// ends, which makes whole vertices cheap or dear.
Graph perturbed(TreeWorkspace& space, double strength, std::span<const double> surcharges,
                Random& random) {
  space.budget.spend(10 * Steps{space.graph.edgeCount()});
  std::vector<Edge> edges(space.graph.edges().begin(), space.graph.edges().end());
  const Noise noise{strength, random.bits()};
  const bool byEnds = random.oneIn(2);
  for (EdgeId id = 0; id < sizeOf(edges); ++id) {
    Edge& edge = edges[id];
    edge.cost *= byEnds ? (noise.factor(edge.u) + noise.factor(edge.v)) / 2 : noise.factor(id);
    if (!surcharges.empty()) edge.cost += surcharges[id];
  }
  return {space.graph.vertexCount(), std::move(edges)};
}

}  // namespace

Tree regrow(TreeWorkspace& space, const Tree& best, std::span<const double> surcharges,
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

  const double strength = surcharges.empty() ? kMostNoise * random.fraction() : kNoiseForTies;
  const Graph graph = perturbed(space, strength, surcharges, random);
  TreeWorkspace noisy(graph, space.goal, space.budget);
  const bool anchorIsRequired = space.goal.prize[best.anchor] == kInfinity;
  return prune(space, grow(noisy, {{}, first}, targets), anchorIsRequired ? best.anchor : first);
}

Tree shake(TreeWorkspace& space, const Tree& tree, Random& random) {
  const double strength = kMostNoise * random.fraction();
  const Graph graph = perturbed(space, strength, {}, random);
  TreeWorkspace noisy(graph, space.goal, space.budget);
  Tree shaken = prune(noisy, tree.edges, tree.anchor);
  keepBetter(shaken, insertStars(noisy, shaken));
  keepBetter(shaken, exchangeKeyPaths(noisy, shaken));
  return prune(space, shaken.edges, shaken.anchor);
}

}  // namespace prizeforest
