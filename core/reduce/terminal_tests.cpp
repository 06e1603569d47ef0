#include "reduce/terminal_tests.h"

#include <algorithm>

#include "common/path_search.h"
#include "model/disjoint_sets.h"
#include "model/partition.h"

namespace prizeforest {
namespace {

/// Each vertex belongs to the nearest required one. An edge between two regions is a link, and
/// stands for the path through it from one of those to the other.
class VoronoiRegions {
 public:
  VoronoiRegions(Minor& minor, Budget& budget)
      : minor_(minor), graph_(minor.graph()), budget_(budget), paths_(graph_, budget) {}

  Fates test() {
    Index required = 0;
    for (Vertex v = 0; v < graph_.vertexCount(); ++v) {
      if (minor_.prizes()[v] < kInfinity) continue;
      paths_.addSource(v);
      ++required;
    }
    if (required < 2) return fates_;
    paths_.finish();
    budget_.spend(60 * Steps{graph_.edgeCount()});
    deleteAboveBottlenecks();
    contractShortLinks();
    return fates_;
  }

 private:
  bool isLink(const Edge& edge) const { return paths_.source(edge.u) != paths_.source(edge.v); }
  double lengthOf(const Edge& link) const {
    return paths_.distance(link.u) + link.cost + paths_.distance(link.v);
  }

  /// Kruskal's algorithm on the links. An edge goes if its ends are joined by stretches between
  /// required vertices, none of which is longer than it.
  void deleteAboveBottlenecks() {
    MinHeap<EdgeId> links;
    MinHeap<EdgeId> suspects;
    for (EdgeId id = 0; id < graph_.edgeCount(); ++id) {
      const Edge& edge = graph_.edge(id);
      if (isLink(edge)) links.push(lengthOf(edge), id);
      const bool isNeeded = paths_.via(edge.u) == id || paths_.via(edge.v) == id;
      if (!isNeeded && std::max(paths_.distance(edge.u), paths_.distance(edge.v)) <= edge.cost)
        suspects.push(edge.cost, id);
    }
    DisjointSets joined(graph_.vertexCount());
    std::vector<bool> isSpanning(graph_.edgeCount());
    const auto regionOf = [&](Vertex v) { return joined.find(paths_.source(v)); };
    while (!suspects.empty()) {
      const auto [cost, id] = suspects.pop();
      while (!links.empty() && links.top().key <= cost) {
        const EdgeId link = links.pop().item;
        isSpanning[link] =
            joined.unite(regionOf(graph_.edge(link).u), regionOf(graph_.edge(link).v));
      }
      if (!isSpanning[id] && !minor_.isInStart(id) &&
          regionOf(graph_.edge(id).u) == regionOf(graph_.edge(id).v))
        fates_[id] = Fate::kDelete;
    }
  }

  /// A tree must leave each required vertex, and its region. If each other edge out of either
  /// costs as much as the whole of the region's shortest link, the tree may as well use that link.
  void contractShortLinks() {
    struct Region {
      EdgeId link = kNone;
      double length = kInfinity;
      /// The links that cost less than `length`, other than that one.
      Index rivals = 0;
      bool isChanged = false;
    };
    std::vector<Region> regions(graph_.vertexCount());
    forEachLink([&](Vertex terminal, EdgeId id) {
      const double length = lengthOf(graph_.edge(id));
      if (length < regions[terminal].length) regions[terminal] = {id, length};
    });
    forEachLink([&](Vertex terminal, EdgeId id) {
      Region& region = regions[terminal];
      if (id != region.link && graph_.edge(id).cost < region.length) ++region.rivals;
    });
    for (Vertex terminal = 0; terminal < graph_.vertexCount(); ++terminal) {
      const Region& region = regions[terminal];
      if (region.link == kNone || region.isChanged) continue;
      const EdgeId id = region.rivals == 0 ? region.link : onlyWayOut(terminal, region.link);
      if (id == kNone) continue;
      fates_[id] = Fate::kContract;
      for (const Vertex end : {graph_.edge(id).u, graph_.edge(id).v}) {
        minor_.require(end);
        regions[paths_.source(end)].isChanged = true;
      }
    }
  }

  /// The first edge on the way to the link, or kNone if another one costs less than all that way.
  EdgeId onlyWayOut(Vertex terminal, EdgeId link) const {
    const Edge& edge = graph_.edge(link);
    EdgeId first = link;
    for (Vertex v = paths_.source(edge.u) == terminal ? edge.u : edge.v; v != terminal;
         v = paths_.previous(v)) {
      first = paths_.via(v);
    }
    for (const Arc& arc : graph_.arcs(terminal)) {
      if (arc.edge != first && fates_[arc.edge] != Fate::kDelete && arc.cost < lengthOf(edge))
        return kNone;
    }
    return first;
  }

  /// Once for the region at either end.
  template <class Visit>
  void forEachLink(Visit visit) const {
    for (EdgeId id = 0; id < graph_.edgeCount(); ++id) {
      const Edge& edge = graph_.edge(id);
      if (fates_[id] == Fate::kDelete || !isLink(edge)) continue;
      for (const Vertex end : {edge.u, edge.v}) visit(paths_.source(end), id);
    }
  }

  Minor& minor_;
  const Graph& graph_;
  Budget& budget_;
  PathSearch paths_;
  Fates fates_ = minor_.keepingAll();
};

}  // namespace

Fates uselessComponents(const Minor& minor) {
  const std::vector<double>& prizes = minor.prizes();
  const Partition components = componentsOf(minor.graph());
  const auto richest = std::max_element(prizes.begin(), prizes.end());
  std::vector<Index> terminals(prizes.size());
  for (Vertex v = 0; v < sizeOf(prizes); ++v) terminals[components[v]] += prizes[v] > 0 ? 1 : 0;
  Fates fates = minor.keepingAll();
  for (EdgeId id = 0; id < sizeOf(fates); ++id) {
    const Index component = components[minor.graph().edge(id).u];
    const bool isCutOff =
        *richest == kInfinity && component != components[richest - prizes.begin()];
    if (isCutOff || terminals[component] < 2) fates[id] = Fate::kDelete;
  }
  return fates;
}

// As in Borůvka's algorithm, each of these edges is still a cheapest one after the others' merges.
Fates nearestTerminals(const Minor& minor) {
  const Graph& graph = minor.graph();
  Fates fates = minor.keepingAll();
  for (Vertex v = 0; v < graph.vertexCount(); ++v) {
    double cheapest = minor.prizes()[v];
    for (const Arc& arc : graph.arcs(v)) cheapest = std::min(cheapest, arc.cost);
    for (const Arc& arc : graph.arcs(v)) {
      if (arc.cost > cheapest || arc.cost > minor.prizes()[arc.to]) continue;
      fates[arc.edge] = Fate::kContract;
      break;
    }
  }
  return fates;
}

Fates voronoiTests(Minor& minor, Budget& budget) { return VoronoiRegions(minor, budget).test(); }

}  // namespace prizeforest
