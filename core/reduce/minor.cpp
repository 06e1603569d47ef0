#include "reduce/minor.h"

#include <algorithm>
#include <numeric>
#include <utility>

#include "model/disjoint_sets.h"

namespace prizeforest {

/// One change of a minor. It needs no lists of arcs: the exclusive or of a vertex's edges is a
/// leaf's only edge, and leads from either edge of a chain to the other.
class Minor::Shrinking {
 public:
  Shrinking(Minor& minor, const Graph& from, Fates fates)
      : minor_(minor),
        prizes_(minor.prizes_),
        isTree_(minor.goal_ == Goal::kTree),
        edges_(from.edges().begin(), from.edges().end()),
        fates_(std::move(fates)),
        nodes_(from.vertexCount()),
        newEdges_(from.edgeCount(), kNone) {}

  void run() {
    minor_.budget_->spend(300 + 4 * (edges_.size() + nodes_.size()) + minor_.parts_.size());
    contract();
    if (isTree_)
      richest_ = Vertex(std::max_element(prizes_.begin(), prizes_.end()) - prizes_.begin());
    for (Vertex v = 0; v < sizeOf(nodes_); ++v) peel(v);
    std::vector<double> prizes = numberVertices();
    minor_.graph_ = Graph(sizeOf(prizes), joinChains());
    prizes_ = std::move(prizes);
    renumberParts();
    minor_.budget_->spend(12 * Steps{minor_.graph_.edgeCount()});
  }

 private:
  struct Node {
    Index degree = 0;
    EdgeId edges = 0;
    double cheapest = kInfinity;
    Vertex number = kNone;
  };

  void contract() {
    DisjointSets merged(sizeOf(nodes_));
    for (EdgeId id = 0; id < sizeOf(edges_); ++id) {
      if (fates_[id] != Fate::kContract) continue;
      const Index a = merged.find(edges_[id].u);
      const Index b = merged.find(edges_[id].v);
      if (!merged.unite(a, b)) {
        fates_[id] = Fate::kDelete;
      } else {
        absorb(merged.find(a), merged.find(a) == a ? b : a, edges_[id].cost);
      }
    }
    for (EdgeId id = 0; id < sizeOf(edges_); ++id) {
      if (fates_[id] != Fate::kKeep) continue;
      Edge& edge = edges_[id];
      edge = {Vertex(merged.find(edge.u)), Vertex(merged.find(edge.v)), edge.cost};
      if (edge.u == edge.v) {
        fates_[id] = Fate::kDelete;
        continue;
      }
      for (const Vertex end : {edge.u, edge.v}) {
        ++nodes_[end].degree;
        nodes_[end].edges ^= id;
        nodes_[end].cheapest = std::min(nodes_[end].cheapest, edge.cost);
      }
    }
  }

  void absorb(Index kept, Index other, double cost) {
    prizes_[kept] += std::exchange(prizes_[other], 0) - cost;
    minor_.fixedCost_ += cost;
  }

  /// A tree takes a leaf with its neighbour if the prize pays for the edge, and otherwise never.
  void peel(Vertex leaf) {
    while (nodes_[leaf].degree == 1 && (isTree_ ? leaf != richest_ : prizes_[leaf] == 0)) {
      const EdgeId id = nodes_[leaf].edges;
      const Vertex next = edges_[id].other(leaf);
      nodes_[leaf].degree = 0;
      --nodes_[next].degree;
      nodes_[next].edges ^= id;
      fates_[id] = prizes_[leaf] > edges_[id].cost ? Fate::kContract : Fate::kDelete;
      if (fates_[id] == Fate::kContract) {
        absorb(next, leaf, edges_[id].cost);
        if (prizes_[next] > prizes_[richest_]) richest_ = next;
      }
      leaf = next;
    }
  }

  /// A vertex whose prize pays for none of its edges is never worth having as a leaf.
  bool stays(Vertex v) const {
    const Node& node = nodes_[v];
    if (node.degree == 1 || node.degree > 2) return true;
    return isTree_ ? v == richest_ || (node.degree > 0 && prizes_[v] > node.cheapest)
                   : prizes_[v] > 0;
  }

  /// Returns the prizes of those that stay. The others' are lost, unless a chain wins them back.
  std::vector<double> numberVertices() {
    std::vector<double> prizes;
    for (Vertex v = 0; v < sizeOf(nodes_); ++v) {
      if (stays(v)) {
        nodes_[v].number = Vertex(sizeOf(prizes));
        minor_.originals_[sizeOf(prizes)] = minor_.originals_[v];
        prizes.push_back(prizes_[v]);
      } else {
        minor_.fixedCost_ += prizes_[v];
      }
    }
    minor_.originals_.resize(prizes.size());
    return prizes;
  }

  std::vector<Edge> joinChains() {
    std::vector<Edge> joined;
    std::vector<bool> inStart;
    std::vector<EdgeId> chain;
    for (EdgeId first = 0; first < sizeOf(edges_); ++first) {
      if (fates_[first] != Fate::kKeep) continue;
      const Edge& edge = edges_[first];
      const Vertex from = nodes_[edge.u].number != kNone ? edge.u : edge.v;
      if (nodes_[from].number == kNone) continue;
      double cost = edge.cost;
      Vertex to = edge.other(from);
      for (chain.assign(1, first); nodes_[to].number == kNone;
           to = edges_[chain.back()].other(to)) {
        chain.emplace_back(nodes_[to].edges ^ chain.back());
        cost += edges_[chain.back()].cost - prizes_[to];
      }
      bool isInStart = true;
      for (const EdgeId id : chain) {
        fates_[id] = Fate::kDelete;
        if (to != from) newEdges_[id] = EdgeId(sizeOf(joined));
        isInStart = isInStart && minor_.inStart_[id];
      }
      if (to == from) continue;
      joined.push_back({nodes_[from].number, nodes_[to].number, cost});
      inStart.push_back(isInStart);
    }
    minor_.inStart_ = std::move(inStart);
    return joined;
  }

  void renumberParts() {
    std::vector<Part>& parts = minor_.parts_;
    Index count = 0;
    for (const auto [original, edge] : parts) {
      if (edge == kNone || fates_[edge] == Fate::kContract) {
        parts[count++] = {original, kNone};
      } else if (newEdges_[edge] != kNone) {
        parts[count++] = {original, newEdges_[edge]};
      }
    }
    parts.resize(count);
  }

  Minor& minor_;
  std::vector<double>& prizes_;
  bool isTree_;
  std::vector<Edge> edges_;
  Fates fates_;
  std::vector<Node> nodes_;
  std::vector<EdgeId> newEdges_;
  /// It always stays, so no tree of a single vertex that goes was better.
  Vertex richest_ = kNone;
};

Minor::Minor(const Graph& whole, std::vector<double> prizes, Goal goal,
             std::span<const EdgeId> start, const Fates& fates, Budget& budget)
    : prizes_(std::move(prizes)),
      goal_(goal),
      budget_(&budget),
      inStart_(whole.edgeCount()),
      originals_(whole.vertexCount()) {
  for (const EdgeId id : start) inStart_[id] = true;
  std::iota(originals_.begin(), originals_.end(), Vertex(0));
  for (EdgeId id = 0; id < whole.edgeCount(); ++id) {
    if (fates[id] != Fate::kDelete) parts_.push_back({id, id});
  }
  Shrinking(*this, whole, fates).run();
}

void Minor::shrink(const Fates& fates) {
  const auto isKept = [](Fate fate) { return fate == Fate::kKeep; };
  if (!std::all_of(fates.begin(), fates.end(), isKept)) Shrinking(*this, graph_, fates).run();
}

std::vector<EdgeId> Minor::start() const {
  std::vector<EdgeId> edges;
  for (EdgeId id = 0; id < graph_.edgeCount(); ++id) {
    if (inStart_[id]) edges.push_back(id);
  }
  return edges;
}

void Minor::setStart(std::span<const EdgeId> edges) {
  inStart_.assign(graph_.edgeCount(), false);
  for (const EdgeId id : edges) inStart_[id] = true;
}

std::vector<EdgeId> Minor::lift(std::span<const EdgeId> edges) const {
  budget_->spend(parts_.size());
  std::vector<bool> isChosen(graph_.edgeCount());
  for (const EdgeId id : edges) isChosen[id] = true;
  std::vector<EdgeId> lifted;
  for (const auto& [original, edge] : parts_) {
    if (edge == kNone || isChosen[edge]) lifted.push_back(original);
  }
  return lifted;
}

}  // namespace prizeforest
