#include "reduce/distance_tests.h"

#include <algorithm>

#include "common/parameters.h"
#include "common/path_search.h"

namespace prizeforest {

// Each search sees the deletions before it, so edges of equal length cannot vouch for each other.
Fates longEdges(const Minor& minor, Budget& budget) {
  using namespace parameters::reductions;
  // A tie goes to the path.
  constexpr double kJustAbove = 1 + 0x1p-52;
  const Graph& graph = minor.graph();
  const bool isTree = minor.goal() == Minor::Goal::kTree;
  Fates fates = minor.keepingAll();
  const Steps stepsPerVertex = isTree ? kStepsPerVertexForTree : kStepsPerVertexForForest;
  // A path's distance is its longest stretch, less the prizes inside that.
  PathSearch paths(graph, budget);
  std::vector<double> lastStretch(graph.vertexCount());
  for (Vertex from = 0; from < graph.vertexCount() && !budget.exhausted(); ++from) {
    const auto isOpen = [&](const Arc& arc) {
      return fates[arc.edge] == Fate::kKeep && !minor.isInStart(arc.edge);
    };
    double longest = -1;
    for (const Arc& arc : graph.arcs(from))
      longest = std::max(longest, isOpen(arc) ? arc.cost : -1);
    const Budget::Share share(budget, stepsPerVertex + kStepsPerArc * graph.arcs(from).size());
    paths.clear();
    paths.addSource(from);
    lastStretch[from] = 0;
    for (Vertex v = paths.next(); v != kNone && !budget.exhausted(); v = paths.next()) {
      for (const Arc& arc : graph.arcs(v)) {
        const double stretch = lastStretch[v] + arc.cost;
        if (stretch > longest || fates[arc.edge] != Fate::kKeep) continue;
        if (paths.relax(v, arc,
                        v == from ? stretch * kJustAbove : std::max(paths.distance(v), stretch)))
          lastStretch[arc.to] = isTree ? std::max(0.0, stretch - minor.prizes()[arc.to]) : stretch;
      }
    }
    for (const Arc& arc : graph.arcs(from)) {
      if (isOpen(arc) && paths.via(arc.to) != kNone && paths.via(arc.to) != arc.edge)
        fates[arc.edge] = Fate::kDelete;
    }
  }
  return fates;
}

Fates longEdgesByOneTree(const Minor& minor, Budget& budget) {
  const Graph& graph = minor.graph();
  Fates fates = minor.keepingAll();
  PathSearch paths(graph, budget);
  for (EdgeId id = 0; id < graph.edgeCount(); ++id) {
    const auto [u, v, cost] = graph.edge(id);
    if (paths.source(u) == kNone) {
      paths.addSource(u);
      paths.finish();
    }
    const bool isNeeded = paths.via(u) == id || paths.via(v) == id || minor.isInStart(id);
    if (!isNeeded && paths.distance(u) + paths.distance(v) <= cost) fates[id] = Fate::kDelete;
  }
  return fates;
}

}  // namespace prizeforest
