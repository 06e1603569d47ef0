#include "improve/bounds/naming.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "improve/shared/path_search.h"
#include "model/numbers.h"
#include "model/sorting.h"

namespace prizeforest {
namespace {

/// A hub's one name replaces this many, but knows of no distant vertex that its trees must reach.
constexpr int kFewestDemandsAtHub = 6;
/// On a map they come to lie at the corners and sides.
constexpr Index kLandmarkCount = 6;

/// Dijkstra's search, until `isLast` says so. Returns the last vertex that it reached.
template <class IsLast>
Vertex searchFrom(Vertex start, const Graph& graph, PathSearch& paths, IsLast isLast) {
  paths.clear();
  paths.addSource(start);
  Vertex last = start;
  for (Vertex v = paths.next(); v != kNone && !isLast(last = v); v = paths.next()) {
    for (const Arc& arc : graph.arcs(v)) paths.relax(v, arc, paths.distance(v) + arc.cost);
  }
  return last;
}

/// Each is as far as can be from those before it. Other components of the graph get distance 0.
std::vector<std::vector<double>> landmarksAround(Vertex start, const Graph& graph,
                                                 PathSearch& paths) {
  const auto never = [](Vertex) { return false; };
  std::vector<std::vector<double>> landmarks;
  std::vector<double> nearest(graph.vertexCount(), kInfinity);
  for (Vertex next = searchFrom(start, graph, paths, never); landmarks.size() < kLandmarkCount;) {
    searchFrom(next, graph, paths, never);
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

Naming::Naming(const Problem& problem, const Payers& demands, std::span<const double> weights,
               Steps steps, Budget& budget)
    : graph_(problem.graph),
      demands_(demands),
      lengths_(demands.size(), 0.0),
      costsAlone_(demands.size(), kInfinity) {
  std::vector<bool> named(demands.size());
  nameByVertices(TreeName::Kind::kFreeRoot, weights, named);
  nameByVertices(TreeName::Kind::kHub, weights, named);
  firstByDemand_ = sizeOf(names_);
  for (DemandId id = 0; id < demands.size(); ++id) {
    if (!named[id] && !demands.endsOf(id).empty())
      names_.push_back({TreeName::Kind::kDemand, demands.endsOf(id)[0], id});
  }
  measure(steps, budget);
}

void Naming::nameByVertices(TreeName::Kind kind, std::span<const double> weights,
                            std::vector<bool>& named) {
  const bool isHub = kind == TreeName::Kind::kHub;
  const auto isOpen = [&](Index id) {
    return !named[id] && (isHub || demands_.endsOf(id).size() == 1);
  };
  std::vector<Vertex> vertices;
  std::vector<double> totals;
  for (Vertex v = 0; v < graph_.vertexCount(); ++v) {
    if (demands_.at(v).empty()) continue;
    vertices.push_back(v);
    totals.push_back(0);
    for (const Index id : demands_.at(v)) totals.back() += isOpen(id) ? weights[id] : 0;
  }
  for (const Index place : placesBy(sizeOf(totals), [&](Index i) { return -totals[i]; })) {
    const std::span<const Index> ids = demands_.at(vertices[place]);
    if (std::count_if(ids.begin(), ids.end(), isOpen) < (isHub ? kFewestDemandsAtHub : 1)) continue;
    names_.push_back({kind, vertices[place]});
    for (const Index id : ids) named[id] = named[id] || isOpen(id);
  }
}

void Naming::measure(Steps steps, Budget& budget) {
  const std::span<const TreeName> names = std::span(names_).subspan(firstByDemand_);
  PathSearch paths(graph_, budget);
  Vertex unmeasured = kNone;
  for (const auto& [kind, start, id] : names) {
    const Budget::Share share(budget, steps / names.size());
    Index missing = sizeOf(demands_.endsOf(id));
    double sum = 0;
    const Vertex last = searchFrom(start, graph_, paths, [&, id = id](Vertex v) {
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
  for (const TreeName& name : names) {
    lengths_[name.demand] = std::max(lengths_[name.demand], lengthByLandmarks(name.demand));
  }
}

double Naming::lengthByLandmarks(DemandId demand) const {
  const std::span<const Vertex> ends = demands_.endsOf(demand);
  double length = 0;
  for (const std::vector<double>& distances : landmarks_) {
    for (const Vertex v : ends)
      length = std::max(length, std::abs(distances[v] - distances[ends[0]]));
  }
  return length;
}

void Naming::sortBy(std::span<const double> keys) {
  sortByKey(std::span(names_).subspan(firstByDemand_),
            [&](const TreeName& name) { return -keys[name.demand]; });
}

void Naming::turn(DemandId demand) {
  TreeName& name = *std::find_if(names_.begin(), names_.end(),
                                 [&](const TreeName& each) { return each.demand == demand; });
  const std::span<const Vertex> ends = demands_.endsOf(name.demand);
  name.vertex =
      ends[(std::find(ends.begin(), ends.end(), name.vertex) - ends.begin() + 1) % ends.size()];
}

}  // namespace prizeforest
