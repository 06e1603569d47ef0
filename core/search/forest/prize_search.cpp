#include "search/forest/prize_search.h"

#include <algorithm>
#include <utility>

#include "common/parameters.h"
#include "search/tree/perturb.h"
#include "search/tree/tree_moves.h"

namespace prizeforest {
namespace {

/// Turns the demands into prizes for the first tree of `space.forest`. Each vertex gets what it
/// costs to reach, and a random part of what its demand is worth beyond that. So as the tree
/// stands, all of a demand's vertices pay their way, or none does.
class PrizeDivision {
 public:
  PrizeDivision(ForestWorkspace& space, const Solution& solution, Random& random)
      : space_(space),
        random_(random),
        unmet_(space.problem.demands.size()),
        costs_(space.graph.vertexCount()),
        prizes_(space.graph.vertexCount(), 0.0) {
    for (const DemandId id : solution.unmet) unmet_[id] = true;
    measureDistances();
    measureOwnBranches();
  }

  TreeGoal divide() {
    for (DemandId id = 0; id < sizeOf(unmet_); ++id) {
      const bool wasUnmet = unmet_[id];
      unmet_[id] = false;
      const double worth = space_.penaltyForLosing({&id, 1}, unmet_);
      unmet_[id] = wasUnmet;
      const std::vector<Charge>& ends = space_.demand(id).charges;
      if (ends.size() > 1 && (wasUnmet || isInTree(ends[0].vertex))) divide(worth, ends);
    }
    return TreeGoal(std::move(prizes_));
  }

 private:
  bool isInTree(Vertex v) const { return space_.forest.placeOf(v) < space_.forest[0].end; }

  void measureDistances() {
    PathSearch& paths = space_.paths;
    paths.clear();
    for (Place place = 0; place < space_.forest[0].end; ++place)
      paths.addSource(space_.forest[place].vertex);
    paths.finish();
    for (Vertex v = 0; v < sizeOf(costs_); ++v) costs_[v] = paths.distance(v);
  }

  /// A leaf that serves one demand costs its path, up to a branching or another served vertex.
  void measureOwnBranches() {
    std::vector<Index> served(costs_.size());
    for (DemandId id = 0; id < sizeOf(unmet_); ++id) {
      for (const Charge& end : space_.demand(id).charges) served[end.vertex] += unmet_[id] ? 0 : 1;
    }
    const RootedForest& forest = space_.forest;
    for (Place leaf = 1; leaf < forest[0].end; ++leaf) {
      if (forest[leaf].end != leaf + 1 || served[forest[leaf].vertex] != 1) continue;
      Place place = leaf;
      do {
        costs_[forest[leaf].vertex] += forest[place].cost;
        place = forest[place].parent;
      } while (place != 0 && forest.hasOneChild(place) && served[forest[place].vertex] == 0);
    }
  }

  void divide(double worth, const std::vector<Charge>& ends) {
    double surplus = worth;
    double sum = 0;
    parts_.clear();
    for (const Charge& end : ends) {
      if (costs_[end.vertex] == kInfinity) return;
      surplus -= costs_[end.vertex];
      sum += parts_.emplace_back(kTolerance + random_.fraction());
    }
    for (Index i = 0; i < sizeOf(ends); ++i) {
      const Vertex v = ends[i].vertex;
      prizes_[v] += std::clamp(costs_[v] + surplus * (parts_[i] / sum), 0.0, std::max(0.0, worth));
    }
  }

  ForestWorkspace& space_;
  Random& random_;
  std::vector<bool> unmet_;
  std::vector<double> costs_;
  std::vector<double> prizes_;
  std::vector<double> parts_;
};

}  // namespace

std::optional<std::vector<EdgeId>> reshapeByPrizes(ForestWorkspace& space, const Solution& solution,
                                                   Random& random) {
  if (solution.edges.empty() || !space.watched.empty() || space.problem.has(DemandKind::kBalance))
    return {};
  RootedForest& forest = space.forest;
  Vertex anchor = space.graph.edge(random.pick(solution.edges)).u;
  forest.layOut(solution.edges, anchor);
  std::vector<EdgeId> own;
  std::vector<EdgeId> edges;
  for (Place place = 0; place < forest.size(); ++place) {
    if (forest[place].edge != kNone)
      (place < forest[0].end ? own : edges).push_back(forest[place].edge);
  }
  if (own.size() * parameters::forest_search::kMostEdgesPerOwn < solution.edges.size()) return {};

  const TreeGoal goal = PrizeDivision(space, solution, random).divide();
  for (Place place = 0; place < forest[0].end; ++place) {
    if (goal.prize[forest[place].vertex] > goal.prize[anchor]) anchor = forest[place].vertex;
  }
  if (goal.prize[anchor] == 0) return {};
  TreeWorkspace treeSpace(space.graph, goal, space.budget);
  const Tree tree = descend(treeSpace, shake(treeSpace, prune(treeSpace, own, anchor), random));
  edges.insert(edges.end(), tree.edges.begin(), tree.edges.end());
  return edges;
}

}  // namespace prizeforest
