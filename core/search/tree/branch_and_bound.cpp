#include "search/tree/branch_and_bound.h"

#include <algorithm>
#include <utility>

#include "common/parameters.h"
#include "search/tree/perturb.h"
#include "search/tree/tree_moves.h"

namespace prizeforest {
namespace {

/// The vertex that is not required, and has the most edges in the best tree or nearly free by the
/// bounds. kNone if there is none.
Vertex branchingVertex(Kernel& kernel, const DualBounds& bounds) {
  using namespace parameters::branching;
  const Graph& graph = kernel.graph();
  std::vector<double> weights;
  const double tight = bounds.overall + (kernel.target() - bounds.overall) / 100;
  for (const double bound : bounds.withEdge)
    weights.push_back(bound <= tight ? kWeightOfTightEdge : kWeightOfOtherEdge);
  for (const EdgeId id : kernel.best().edges) weights[id] += 1;
  Vertex chosen = kNone;
  double highest = 0;
  for (Vertex v = 0; v < graph.vertexCount(); ++v) {
    double score = 0;
    for (const Arc& arc : graph.arcs(v)) score += weights[arc.edge];
    if (score <= highest || kernel.space().goal.prize[v] == kInfinity) continue;
    highest = score;
    chosen = v;
  }
  return chosen;
}

}  // namespace

DualBounds ascendAndReduce(Kernel& kernel, Random& random) {
  DualBounds bounds;
  for (Index round = 0, failures = 0;
       failures < parameters::branching::kFruitlessAscents && !kernel.isFinished(); ++round) {
    bounds = kernel.raiseBound(random);
    if (round == 0 && !kernel.isFinished()) {
      std::vector<double> reducedCosts;
      for (const double bound : bounds.withEdge)
        reducedCosts.push_back(std::clamp(bound - bounds.overall, 0.0, kernel.target()));
      kernel.offer(
          descend(kernel.space(), regrow(kernel.space(), kernel.best(), reducedCosts, random)));
    }
    failures = kernel.reduceBy(bounds) ? 0 : failures + 1;
  }
  return bounds;
}

// Once the trees with a vertex are settled, the kernel itself goes on as the branch without it.
void branchAndBound(Kernel& kernel, Random& random) {
  Budget& budget = kernel.space().budget;
  while (true) {
    const DualBounds bounds = ascendAndReduce(kernel, random);
    const Vertex vertex = kernel.isFinished() ? kNone : branchingVertex(kernel, bounds);
    if (vertex == kNone) return;
    {
      const Budget::Share share(budget, budget.partOfLeft(parameters::branching::kPartForBranch));
      Restriction withVertex = kernel.unrestricted();
      withVertex.prizes[vertex] = kInfinity;
      Kernel branch(kernel, std::move(withVertex));
      branchAndBound(branch, random);
      kernel.offer(branch.result().tree);
      if (!branch.isSolved()) return;
    }
    kernel.exclude(vertex);
  }
}

}  // namespace prizeforest
