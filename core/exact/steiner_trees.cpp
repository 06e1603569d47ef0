#include "exact/steiner_trees.h"

#include <numeric>

#include "common/min_heap.h"

namespace prizeforest {

SteinerTrees::SteinerTrees(const Graph& graph, const Terminals& terminals,
                           const std::vector<Piece>& pieces, double limit, Allowance& allowance)
    : cost_(terminals.all() + 1, 0.0) {
  std::vector<FullTrees> fullTrees;
  fullTrees.reserve(pieces.size());
  for (const Piece& piece : pieces) fullTrees.emplace_back(piece, limit, allowance);
  for (const std::vector<Part>& paths : shortestPaths(graph, terminals, fullTrees)) {
    MinHeap<Index> byLength;
    for (Index to = 0; to < sizeOf(paths); ++to) byLength.push(paths[to].cost, to);
    paths_.emplace_back();
    while (!byLength.empty()) paths_.back().push_back(paths[byLength.pop().item]);
  }

  for (Subset set = 1; set <= terminals.all(); ++set) {
    if (set == lowestOf(set)) continue;
    cost_[set] = cheapestJoin(set).cost;
    const FullTrees* cheapest = nullptr;
    for (const FullTrees& trees : fullTrees) {
      if (trees.cost(set) >= cost_[set]) continue;
      cost_[set] = trees.cost(set);
      cheapest = &trees;
    }
    if (cheapest != nullptr) parts_.push_back({set, cost_[set], cheapest->edges(set)});
    allowance.spend(sizeOf(parts_) + 2.0 * sizeOf(fullTrees) +
                    kStepsForTerminal * terminals.count());
  }
  widen();
}

std::vector<std::vector<SteinerTrees::Part>> SteinerTrees::shortestPaths(
    const Graph& graph, const Terminals& terminals, const std::vector<FullTrees>& fullTrees) {
  const Index count = terminals.count();
  std::vector<std::vector<Part>> paths(count, std::vector<Part>(count));
  for (Index from = 0; from < count; ++from) {
    for (const Arc& arc : graph.arcs(terminals.vertices[from])) {
      const Index to = terminals.place[arc.to];
      if (to != kNone && arc.cost < paths[from][to].cost)
        paths[from][to] = {0, arc.cost, {arc.edge}};
    }
    for (Index to = 0; to < count; ++to) {
      Part& direct = paths[from][to];
      direct.set = only(from) | only(to);
      for (const FullTrees& trees : fullTrees) {
        if (to == from || trees.cost(direct.set) >= direct.cost) continue;
        direct.cost = trees.cost(direct.set);
        direct.edges = trees.edges(direct.set);
      }
    }
  }
  for (Index via = 0; via < count; ++via) {
    for (Index from = 0; from < count; ++from) {
      for (Index to = 0; to < count; ++to) {
        const double cost = paths[from][via].cost + paths[via][to].cost;
        Part& path = paths[from][to];
        if (to == from || cost >= path.cost) continue;
        path = {path.set, cost, paths[from][via].edges};
        for (const EdgeId id : paths[via][to].edges) path.edges.push_back(id);
      }
    }
  }
  return paths;
}

SteinerTrees::Join SteinerTrees::cheapestJoin(Subset set) const {
  Join cheapest;
  const auto consider = [&](const Part& part, Subset smaller) {
    const double cost = part.cost + cost_[smaller];
    if (cost < cheapest.cost) cheapest = {cost, &part, smaller};
  };
  // A tree has two leaves at least, so the lowest terminal need not be tried as one.
  for (Subset leaves = set & (set - 1); leaves != 0; leaves &= leaves - 1) {
    const Part* nearest = paths_[firstOf(leaves)].data();
    while ((nearest->set & ~set) != 0) ++nearest;
    consider(*nearest, set ^ lowestOf(leaves));
  }
  for (const Part& part : parts_) {
    if ((part.set & ~set) != 0) continue;
    for (Subset left = part.set; left != 0; left &= left - 1) {
      consider(part, (set ^ part.set) | lowestOf(left));
    }
  }
  return cheapest;
}

void SteinerTrees::widen() {
  widened_.resize(cost_.size());
  std::iota(widened_.begin(), widened_.end(), Subset{0});
  for (Subset terminal = 1; terminal < sizeOf(cost_); terminal *= 2) {
    for (Subset set = terminal; set < sizeOf(cost_); set = (set + 1) | terminal) {
      if (cost(set) < cost(set ^ terminal)) widened_[set ^ terminal] = widened_[set];
    }
  }
}

void SteinerTrees::addEdges(Subset set, std::vector<EdgeId>& edges) const {
  for (set = widened_[set]; set != lowestOf(set);) {
    const Join join = cheapestJoin(set);
    for (const EdgeId id : join.part->edges) edges.push_back(id);
    set = join.smaller;
  }
}

}  // namespace prizeforest
