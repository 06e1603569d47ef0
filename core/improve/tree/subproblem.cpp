#include "improve/tree/subproblem.h"

#include <algorithm>
#include <utility>

#include "model/disjoint_sets.h"

namespace prizeforest {
namespace {

const Arc& firstChosenArc(const Graph& graph, Vertex from, const std::vector<bool>& chosen) {
  const std::span<const Arc> arcs = graph.arcs(from);
  return *std::find_if(arcs.begin(), arcs.end(), [&](const Arc& arc) { return chosen[arc.edge]; });
}

/// Returns the degrees that are left.
std::vector<Index> dropDeadEnds(const TreeWorkspace& whole, std::vector<bool>& chosen) {
  const Graph& graph = whole.graph;
  std::vector<Index> degree(graph.vertexCount(), 0);
  for (EdgeId id = 0; id < graph.edgeCount(); ++id) {
    const Edge& edge = graph.edge(id);
    if (!chosen[id] || edge.u == edge.v) continue;
    ++degree[edge.u];
    ++degree[edge.v];
  }
  for (Vertex first = 0; first < graph.vertexCount(); ++first) {
    for (Vertex v = first; degree[v] == 1 && whole.goal.prize[v] == 0;) {
      const Arc& arc = firstChosenArc(graph, v, chosen);
      chosen[arc.edge] = false;
      degree[v] = 0;
      v = arc.to;
      --degree[v];
    }
  }
  return degree;
}

bool isTreeArc(const RootedForest& forest, Vertex from, const Arc& arc) {
  return forest.contains(from) && forest.contains(arc.to) &&
         forest[std::max(forest.placeOf(from), forest.placeOf(arc.to))].edge == arc.edge;
}

}  // namespace

void Subproblem::addEdge(std::vector<Edge>& edges, Edge edge, bool inStart) {
  if (inStart) start.edges.emplace_back(sizeOf(edges));
  edges.push_back(edge);
  firstOfPath_.push_back(sizeOf(paths_));
}

Subproblem Subproblem::onEdges(TreeWorkspace& whole, const Tree& tree, std::vector<bool> chosen) {
  const Graph& graph = whole.graph;
  whole.forest.layOut(tree.edges, tree.anchor);
  const std::vector<Index> degree = dropDeadEnds(whole, chosen);
  Subproblem sub;
  std::vector<Vertex> number(graph.vertexCount(), kNone);
  std::vector<double> prizes;
  for (Vertex v = 0; v < graph.vertexCount(); ++v) {
    if (degree[v] <= 2 && whole.goal.prize[v] == 0 && v != tree.anchor) continue;
    number[v] = Vertex(sizeOf(prizes));
    prizes.push_back(whole.goal.prize[v]);
    sub.original_.push_back(v);
  }

  std::vector<Edge> edges;
  for (const Vertex from : sub.original_) {
    for (const Arc& first : graph.arcs(from)) {
      if (!chosen[first.edge]) continue;
      double cost = 0;
      const Arc* arc = &first;
      for (;; arc = &firstChosenArc(graph, arc->to, chosen)) {
        chosen[arc->edge] = false;
        sub.paths_.push_back(arc->edge);
        cost += arc->cost;
        if (number[arc->to] != kNone) break;
      }
      sub.addEdge(edges, {number[from], number[arc->to], cost},
                  isTreeArc(whole.forest, from, first));
    }
  }
  whole.budget.spend(500 + 2 * Steps{graph.edgeCount()} + 3 * Steps{graph.vertexCount()} +
                     16 * Steps{sub.paths_.size()});
  sub.graph = Graph(sizeOf(prizes), std::move(edges));
  sub.goal = TreeGoal(std::move(prizes));
  sub.start.anchor = number[tree.anchor];
  return sub;
}

Subproblem Subproblem::around(TreeWorkspace& whole, const Tree& tree, Vertex centre, Index size) {
  const Graph& graph = whole.graph;
  RootedForest& forest = whole.forest;
  PathSearch& paths = whole.paths;
  forest.layOut(tree.edges, tree.anchor);

  Subproblem sub;
  std::vector<Vertex> number(graph.vertexCount(), kNone);
  std::vector<double> prizes;
  paths.clear();
  paths.addSource(centre);
  for (Vertex v = paths.next(); v != kNone && sizeOf(prizes) < size; v = paths.next()) {
    number[v] = Vertex(sizeOf(prizes));
    prizes.push_back(whole.goal.prize[v]);
    sub.original_.push_back(v);
    for (const Arc& arc : graph.arcs(v)) paths.relax(v, arc, paths.distance(v) + arc.cost);
  }

  DisjointSets fixedParts(forest.size());
  for (Place place = 1; place < forest.size(); ++place) {
    const RootedForest::Node& node = forest[place];
    if (number[node.vertex] != kNone && number[forest[node.parent].vertex] != kNone) continue;
    sub.fixed_.push_back(node.edge);
    fixedParts.unite(place, node.parent);
  }

  // Vertices at a fixed edge are required, and those of one fixed part are joined for free.
  std::vector<Edge> edges;
  std::vector<Vertex> firstOfPart(forest.size(), kNone);
  for (const Vertex from : sub.original_) {
    bool atFixedEdge = false;
    for (const Arc& arc : graph.arcs(from)) {
      const bool inTree = isTreeArc(forest, from, arc);
      atFixedEdge |= inTree && number[arc.to] == kNone;
      if (number[arc.to] >= number[from]) continue;
      sub.paths_.push_back(arc.edge);
      sub.addEdge(edges, {number[from], number[arc.to], arc.cost}, inTree);
    }
    if (!atFixedEdge) continue;
    prizes[number[from]] = kInfinity;
    Vertex& first = firstOfPart[fixedParts.find(forest.placeOf(from))];
    if (first != kNone) sub.addEdge(edges, {first, number[from], 0}, true);
    first = number[from];
  }
  whole.budget.spend(500 + 6 * Steps{forest.size()} + graph.vertexCount() / 4 +
                     16 * Steps{edges.size()});
  sub.start.anchor = number[centre];
  sub.graph = Graph(sizeOf(prizes), std::move(edges));
  sub.goal = TreeGoal(std::move(prizes));
  return sub;
}

Tree Subproblem::lift(TreeWorkspace& whole, const Tree& tree) const {
  std::vector<EdgeId> edges = fixed_;
  for (const EdgeId edge : tree.edges) {
    for (const EdgeId id : pathOf(edge)) edges.push_back(id);
  }
  return prune(whole, edges, original_[tree.anchor]);
}

}  // namespace prizeforest
