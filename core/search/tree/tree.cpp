#include "search/tree/tree.h"

#include <algorithm>
#include <utility>

#include "model/disjoint_sets.h"

namespace prizeforest {

bool keepBetter(Tree& best, Tree other) {
  if (!clearlyLess(other.cost, best.cost)) return false;
  best = std::move(other);
  return true;
}

Tree prune(TreeWorkspace& space, std::span<const EdgeId> edges, Vertex anchor) {
  RootedForest& forest = space.forest;
  forest.layOut(edges, anchor);
  space.budget.spend(100 + 6 * Steps{forest.size()} + space.goal.terminals.size());

  // What the best tree that hangs from each place collects, less what it costs.
  std::vector<double> worth(forest.size(), 0.0);
  Place top = forest.size() - 1;
  for (Place place = forest.size(); place-- > 0;) {
    const RootedForest::Node& node = forest[place];
    worth[place] += space.prizeAt(place);
    if (node.parent != kNone) worth[node.parent] += std::max(0.0, worth[place] - node.cost);
    if (worth[place] > worth[top]) top = place;
  }
  if (space.goal.prize[anchor] == kInfinity) {
    top = 0;
  } else if (space.prizeAt(top) == kInfinity) {
    // Infinite worths cannot be compared, so start again from a required vertex.
    return prune(space, edges, forest[top].vertex);
  }

  Tree tree{{}, forest[top].vertex, 0};
  tree.edges.reserve(forest.size());
  std::vector<bool> kept(forest.size());
  kept[top] = true;
  for (Place place = top + 1; place < forest[top].end; ++place) {
    const RootedForest::Node& node = forest[place];
    if (!kept[node.parent] || worth[place] <= node.cost) continue;
    kept[place] = true;
    tree.edges.push_back(node.edge);
    tree.cost += node.cost;
    if (space.prizeAt(place) > space.goal.prize[tree.anchor]) tree.anchor = node.vertex;
  }
  for (const Vertex v : space.goal.terminals) {
    if (!forest.contains(v) || !kept[forest.placeOf(v)]) tree.cost += space.goal.prize[v];
  }
  return tree;
}

Tree respan(TreeWorkspace& space, const Tree& tree) {
  RootedForest& forest = space.forest;
  forest.layOut(tree.edges, tree.anchor);
  double dearest = 0;
  for (Place place = 0; place < forest.size(); ++place) {
    dearest = std::max(dearest, forest[place].cost);
  }
  MinHeap<EdgeId> byCost;
  for (Place place = 0; place < forest.size(); ++place) {
    const std::span<const Arc> arcs = space.graph.arcs(forest[place].vertex);
    space.budget.spend(4 + arcs.size());
    for (const Arc& arc : arcs) {
      if (forest.placeOf(arc.to) < place && arc.cost <= dearest) byCost.push(arc.cost, arc.edge);
    }
  }
  DisjointSets sets(forest.size());
  std::vector<EdgeId> edges;
  while (sizeOf(edges) + 1 < forest.size()) {
    space.budget.spend(24);
    const EdgeId id = byCost.pop().item;
    const Edge& edge = space.graph.edge(id);
    if (sets.unite(forest.placeOf(edge.u), forest.placeOf(edge.v))) edges.push_back(id);
  }
  return prune(space, edges, tree.anchor);
}

std::vector<EdgeId> grow(TreeWorkspace& space, const Tree& tree, std::span<const Vertex> targets) {
  PathSearch& paths = space.paths;
  space.forest.layOut(tree.edges, tree.anchor);
  space.budget.spend(targets.size());
  std::vector<bool> wanted(space.graph.vertexCount());
  Index missing = 0;
  for (const Vertex v : targets) {
    wanted[v] = !space.forest.contains(v);
    if (wanted[v]) ++missing;
  }
  paths.clear();
  for (Place place = 0; place < space.forest.size(); ++place) {
    paths.addSource(space.forest[place].vertex);
  }

  std::vector<EdgeId> edges = tree.edges;
  while (missing > 0 && !space.budget.exhausted()) {
    Vertex v = paths.next();
    if (v == kNone) break;
    if (!wanted[v]) {
      for (const Arc& arc : space.graph.arcs(v)) {
        paths.relax(v, arc, paths.distance(v) + (wanted[arc.to] ? arc.cost : space.netCost(arc)));
      }
      continue;
    }
    wanted[v] = false;
    --missing;
    while (paths.via(v) != kNone) {
      edges.push_back(paths.via(v));
      paths.addSource(std::exchange(v, paths.previous(v)));
    }
  }
  return edges;
}

Tree collectPrizes(TreeWorkspace& space, const Tree& tree) {
  if (!clearlyLess(space.graph.costOf(tree.edges), tree.cost)) return tree;
  return prune(space, grow(space, tree, possibleLeaves(space)), tree.anchor);
}

std::vector<Vertex> possibleLeaves(const TreeWorkspace& space) {
  std::vector<Vertex> leaves;
  for (const Vertex v : space.goal.terminals) {
    const std::span<const Arc> arcs = space.graph.arcs(v);
    const auto paysFor = [&](const Arc& arc) { return arc.cost < space.goal.prize[v]; };
    if (std::any_of(arcs.begin(), arcs.end(), paysFor)) leaves.push_back(v);
  }
  space.budget.spend(4 * Steps{space.goal.terminals.size()});
  return leaves;
}

}  // namespace prizeforest
