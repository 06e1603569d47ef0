#include "bounds/tree_classes.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "common/parameters.h"
#include "common/path_search.h"
#include "model/numbers.h"
#include "model/sorting.h"

namespace prizeforest {
namespace {

/// Dijkstra's search, until `isLast` says so. Returns the last vertex that it reached.
template <class IsLast>
Vertex searchFrom(Vertex start, PathSearch& paths, IsLast isLast) {
  paths.clear();
  paths.addSource(start);
  Vertex last = start;
  for (Vertex v = paths.next(); v != kNone && !isLast(last = v); v = paths.next()) paths.scan(v);
  return last;
}

/// Each is as far as can be from those before it. Other components of the graph get distance 0.
std::vector<std::vector<double>> landmarksAround(Vertex start, const Graph& graph,
                                                 PathSearch& paths) {
  const auto never = [](Vertex) { return false; };
  std::vector<std::vector<double>> landmarks;
  std::vector<double> nearest(graph.vertexCount(), kInfinity);
  for (Vertex next = searchFrom(start, paths, never);
       landmarks.size() < parameters::forest_bound::kLandmarks;) {
    searchFrom(next, paths, never);
    std::vector<double>& distances = landmarks.emplace_back(graph.vertexCount(), 0.0);
    for (const Vertex v : paths.reached()) {
      nearest[v] = std::min(nearest[v], distances[v] = paths.distance(v));
      if (nearest[v] > nearest[next]) next = v;
    }
  }
  return landmarks;
}

}  // namespace

Payers demandsAsPayers(const Problem& problem) {
  const std::vector<Vertex> roots = problem.candidateRoots();
  std::vector<Index> firstEnd{0};
  std::vector<Vertex> ends;
  for (const Demand& given : problem.demands) {
    const Demand demand = roots.size() == 1 ? given.rootedAt(roots[0]) : given;
    if (demand.kind == DemandKind::kReach && roots.size() > 1) {
      ends.push_back(demand.charges[0].vertex);
    } else if (demand.kind != DemandKind::kBalance && demand.charges.size() > 1) {
      for (const Charge& charge : demand.charges) ends.push_back(charge.vertex);
    }
    firstEnd.push_back(sizeOf(ends));
  }
  return {problem.graph.vertexCount(), std::move(firstEnd), std::move(ends)};
}

bool isJunction(const Graph& graph, Vertex vertex) {
  const double meanDegree = 2.0 * graph.edgeCount() / graph.vertexCount();
  return sizeOf(graph.arcs(vertex)) > parameters::forest_bound::kHubDegree * meanDegree;
}

TreeClasses::TreeClasses(const Problem& problem, const Payers& demands,
                         std::span<const double> weights, Steps steps, Budget& budget)
    : graph_(problem.graph),
      demands_(demands),
      lengths_(demands.size(), 0.0),
      costsAlone_(demands.size(), kInfinity) {
  std::vector<bool> classified(demands.size());
  classifyByVertices(TreeClass::Kind::kFreeRoot, weights, classified);
  classifyByVertices(TreeClass::Kind::kHub, weights, classified);
  firstByDemand_ = sizeOf(list_);
  for (DemandId id = 0; id < demands.size(); ++id) {
    if (!classified[id] && !demands.endsOf(id).empty())
      list_.push_back({TreeClass::Kind::kDemand, demands.endsOf(id)[0], id});
  }
  measure(steps, budget);
}

void TreeClasses::classifyByVertices(TreeClass::Kind kind, std::span<const double> weights,
                                     std::vector<bool>& classified) {
  const bool isHub = kind == TreeClass::Kind::kHub;
  const auto isOpen = [&](Index id) {
    return !classified[id] && (isHub || demands_.endsOf(id).size() == 1);
  };
  Index openCount = 0;
  double openWeight = 0;
  for (Index id = 0; id < demands_.size(); ++id) {
    if (demands_.endsOf(id).empty() || !isOpen(id)) continue;
    ++openCount;
    openWeight += weights[id];
  }
  const auto isPassed = [&](Vertex v) { return isHub && isJunction(graph_, v); };
  std::vector<Vertex> vertices;
  std::vector<double> totals;
  for (Vertex v = 0; v < graph_.vertexCount(); ++v) {
    if (demands_.at(v).empty() && !isPassed(v)) continue;
    double total = 0;
    for (const Index id : demands_.at(v)) total += isOpen(id) ? weights[id] : 0;
    vertices.push_back(v);
    // A junction goes before all but a vertex that most demands name.
    totals.push_back(isPassed(v) ? std::max(total, openWeight / 2) : total);
  }
  const Index fewest = isHub ? parameters::forest_bound::kFewestDemandsAtHub : 1;
  for (const Index place : placesBy(sizeOf(totals), [&](Index i) { return -totals[i]; })) {
    const std::span<const Index> ids = demands_.at(vertices[place]);
    const auto count = static_cast<Index>(std::count_if(ids.begin(), ids.end(), isOpen));
    if (openCount == 0 || (count < fewest && !isPassed(vertices[place]))) continue;
    list_.push_back({kind, vertices[place]});
    for (const Index id : ids) classified[id] = classified[id] || isOpen(id);
    openCount -= count;
  }
}

void TreeClasses::measure(Steps steps, Budget& budget) {
  const std::span<const TreeClass> classes = std::span(list_).subspan(firstByDemand_);
  PathSearch paths(graph_, budget);
  Vertex unmeasured = kNone;
  for (const auto& [kind, start, id] : classes) {
    const Budget::Share share(budget, steps / classes.size());
    Index missing = sizeOf(demands_.endsOf(id));
    double sum = 0;
    const Vertex last = searchFrom(start, paths, [&, id = id](Vertex v) {
      const std::span<const Index> here = demands_.at(v);
      if (!std::binary_search(here.begin(), here.end(), id)) return budget.exhausted();
      sum += paths.distance(v);
      return --missing == 0;
    });
    lengths_[id] = paths.distance(last);
    if (missing == 0) {
      costsAlone_[id] = sum;
    } else if (budget.exhausted()) {
      unmeasured = start;
    }
  }
  if (unmeasured == kNone || budget.exhausted()) return;
  landmarks_ = landmarksAround(unmeasured, graph_, paths);
  for (const TreeClass& treeClass : classes) {
    lengths_[treeClass.demand] =
        std::max(lengths_[treeClass.demand], lengthByLandmarks(treeClass.demand));
  }
}

double TreeClasses::lengthByLandmarks(DemandId demand) const {
  const std::span<const Vertex> ends = demands_.endsOf(demand);
  double length = 0;
  for (const std::vector<double>& distances : landmarks_) {
    for (const Vertex v : ends)
      length = std::max(length, std::abs(distances[v] - distances[ends[0]]));
  }
  return length;
}

void TreeClasses::sortBy(std::span<const double> keys) {
  sortByKey(std::span(list_).subspan(firstByDemand_),
            [&](const TreeClass& treeClass) { return -keys[treeClass.demand]; });
}

}  // namespace prizeforest
