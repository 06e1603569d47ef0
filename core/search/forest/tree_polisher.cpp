#include "search/forest/tree_polisher.h"

#include <utility>

#include "search/tree/tree_moves.h"

namespace prizeforest {

TreePolisher::TreePolisher(ForestWorkspace& space)
    : space_(space),
      goal_(std::vector<double>(space.graph.vertexCount(), 0.0)),
      treeSpace_(space.graph, goal_, space.budget) {}

std::vector<bool> TreePolisher::verticesThatMatter(const Solution& solution, Vertex ignored) {
  std::vector<bool> matters(space_.graph.vertexCount());
  for (const Vertex v : space_.watched) matters[v] = v != ignored;
  auto nextUnmet = solution.unmet.begin();
  for (DemandId id = 0; id < sizeOf(space_.problem.demands); ++id) {
    if (nextUnmet != solution.unmet.end() && *nextUnmet == id) {
      ++nextUnmet;
      continue;
    }
    const Demand& demand = space_.demand(id);
    space_.budget.spend(4 * demand.charges.size());
    for (const Charge& charge : demand.charges) {
      if (charge.vertex == ignored && !demand.required()) continue;
      if (demand.isSplitBy(charge.amount)) matters[charge.vertex] = true;
    }
  }
  return matters;
}

std::vector<EdgeId> TreePolisher::polish(const Solution& solution, Vertex ignored) {
  const std::vector<bool> matters = verticesThatMatter(solution, ignored);
  RootedForest& forest = space_.forest;
  forest.layOut(solution.edges, kNone);
  std::vector<EdgeId> polished;
  for (Place top = 0; top < forest.size(); top = forest[top].end) {
    std::vector<EdgeId> edges;
    for (Place place = top; place < forest[top].end; ++place) {
      if (place != top) edges.push_back(forest[place].edge);
      if (matters[forest[place].vertex]) goal_.terminals.push_back(forest[place].vertex);
    }
    if (goal_.terminals.empty()) continue;
    for (const Vertex v : goal_.terminals) goal_.prize[v] = kInfinity;
    const Tree& tree = bestTree(edges);
    polished.insert(polished.end(), tree.edges.begin(), tree.edges.end());
    for (const Vertex v : goal_.terminals) goal_.prize[v] = 0;
    goal_.terminals.clear();
  }
  return polished;
}

const Tree& TreePolisher::bestTree(std::span<const EdgeId> edges) {
  std::uint64_t hash = 0;
  for (const Vertex v : goal_.terminals) hash += scramble(v + 1);
  Tree& best = known_[hash];
  if (keepBetter(best, prune(treeSpace_, edges, goal_.terminals.front())))
    best = descend(treeSpace_, std::move(best));
  return best;
}

}  // namespace prizeforest
