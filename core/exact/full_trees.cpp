#include "exact/full_trees.h"

#include <algorithm>

#include "common/min_heap.h"
#include "model/disjoint_sets.h"

namespace prizeforest {
namespace {

constexpr double kStepsToReachVertex = 60;
constexpr double kStepsToScanEdge = 8;

}  // namespace

double Piece::work() const {
  double sets = 1;
  double splits = 0.5;
  for (Index i = 1; i < sizeOf(terminals); ++i) {
    sets *= 2;
    splits *= 3;
  }
  return splits * (innerCount + 2) +
         sets * (kStepsToReachVertex * innerCount + kStepsToScanEdge * sizeOf(edges));
}

std::vector<Piece> piecesOf(const Graph& graph, const Terminals& terminals) {
  const auto isInner = [&](Vertex vertex) { return terminals.place[vertex] == kNone; };
  DisjointSets components(graph.vertexCount());
  for (const Edge& edge : graph.edges()) {
    if (isInner(edge.u) && isInner(edge.v)) components.unite(edge.u, edge.v);
  }
  std::vector<Subset> touched(graph.vertexCount(), 0);
  for (Index terminal = 0; terminal < terminals.count(); ++terminal) {
    for (const Arc& arc : graph.arcs(terminals.vertices[terminal])) {
      if (isInner(arc.to)) touched[components.find(arc.to)] |= only(terminal);
    }
  }

  std::vector<Piece> pieces;
  std::vector<Index> pieceOf(graph.vertexCount(), kNone);
  std::vector<Vertex> renamed(graph.vertexCount(), kNone);
  for (EdgeId id = 0; id < graph.edgeCount(); ++id) {
    const Edge& edge = graph.edge(id);
    const Index component = components.find(isInner(edge.u) ? edge.u : edge.v);
    const Subset around = touched[component];
    if (std::popcount(around) < 2) continue;
    if (pieceOf[component] == kNone) {
      pieceOf[component] = sizeOf(pieces);
      pieces.emplace_back();
      for (Subset left = around; left != 0; left &= left - 1) {
        pieces.back().terminals.push_back(firstOf(left));
      }
    }
    Piece& piece = pieces[pieceOf[component]];
    const auto rename = [&](Vertex vertex) -> Vertex {
      if (!isInner(vertex)) return std::popcount(around & (only(terminals.place[vertex]) - 1));
      if (renamed[vertex] == kNone)
        renamed[vertex] = Vertex(sizeOf(piece.terminals) + piece.innerCount++);
      return renamed[vertex];
    };
    piece.edges.push_back({rename(edge.u), rename(edge.v), edge.cost});
    piece.originals.push_back(id);
  }
  return pieces;
}

FullTrees::FullTrees(const Piece& piece, double limit, Allowance& allowance)
    : piece_(&piece), graph_(sizeOf(piece.terminals) + piece.innerCount, piece.edges) {
  for (const Index terminal : piece.terminals) terminals_ |= only(terminal);
  const Subset end = only(sizeOf(piece.terminals) - 1);
  cost_.assign(at(end, 0), kInfinity);
  via_.assign(at(end, 0), kNone);
  const double stepsToSpread =
      kStepsToReachVertex + kStepsToScanEdge * graph_.edgeCount() / graph_.vertexCount();
  // Where no tree on a set is under the limit, none on a larger set is.
  std::vector<bool> tooDear(end);
  for (Subset set = 1; set < end; ++set) {
    for (Subset left = set; left != 0; left &= left - 1) {
      if (tooDear[set ^ lowestOf(left)]) tooDear[set] = true;
    }
    if (tooDear[set]) continue;
    merge(set);
    const Index reached = spread(set, limit);
    tooDear[set] = reached == 0;
    allowance.spend(only(std::popcount(set) - 1) * (piece.innerCount + 2.0) +
                    reached * stepsToSpread);
  }
}

void FullTrees::merge(Subset set) {
  double* const merged = &cost_[at(set, 0)];
  const Subset others = set ^ lowestOf(set);
  if (others == 0) merged[firstOf(set)] = 0;
  const Vertex firstInner(sizeOf(piece_->terminals));
  const Index end = graph_.vertexCount();
  for (Subset part = others; part != 0; part = (part - 1) & others) {
    const double* const left = &cost_[at(part, 0)];
    const double* const right = &cost_[at(set ^ part, 0)];
    for (Vertex v = firstInner; v < end; ++v) merged[v] = std::min(merged[v], left[v] + right[v]);
  }
}

Index FullTrees::spread(Subset set, double limit) {
  MinHeap<Vertex> queue;
  double* const cost = &cost_[at(set, 0)];
  for (Vertex v = 0; v < graph_.vertexCount(); ++v) {
    if (cost[v] < limit) queue.push(cost[v], v);
  }
  Index reached = 0;
  while (!queue.empty()) {
    const auto [distance, from] = queue.pop();
    if (distance > cost[from]) continue;
    ++reached;
    for (const Arc& arc : graph_.arcs(from)) {
      const double further = distance + arc.cost;
      if (further >= std::min(cost[arc.to], limit)) continue;
      cost[arc.to] = further;
      via_[at(set, arc.to)] = arc.edge;
      if (arc.to >= sizeOf(piece_->terminals)) queue.push(further, arc.to);
    }
  }
  return reached;
}

FullTrees::Label FullTrees::labelOf(Subset set) const {
  Label label;
  for (; set != 0; set &= set - 1) {
    label.vertex = std::popcount(terminals_ & (lowestOf(set) - 1));
    label.set |= only(label.vertex);
  }
  label.set ^= only(label.vertex);
  return label;
}

double FullTrees::cost(Subset set) const {
  if ((set & ~terminals_) != 0) return kInfinity;
  const Label label = labelOf(set);
  return cost_[at(label.set, label.vertex)];
}

std::vector<EdgeId> FullTrees::edges(Subset set) const {
  std::vector<EdgeId> edges;
  collect(labelOf(set), edges);
  return edges;
}

void FullTrees::collect(Label label, std::vector<EdgeId>& edges) const {
  auto [set, vertex] = label;
  for (EdgeId id = via_[at(set, vertex)]; id != kNone; id = via_[at(set, vertex)]) {
    edges.push_back(piece_->originals[id]);
    vertex = graph_.edge(id).other(vertex);
  }
  const Subset others = set ^ lowestOf(set);
  for (Subset part = others; part != 0; part = (part - 1) & others) {
    if (cost_[at(part, vertex)] + cost_[at(set ^ part, vertex)] != cost_[at(set, vertex)]) continue;
    collect({part, vertex}, edges);
    collect({set ^ part, vertex}, edges);
    return;
  }
}

}  // namespace prizeforest
