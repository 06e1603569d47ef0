#include "common/path_search.h"

#include <utility>

namespace prizeforest {

PathSearch::PathSearch(const Graph& graph, Budget& budget)
    : graph_(graph), budget_(budget), labels_(graph.vertexCount()) {
  budget.spend(100 + graph.vertexCount());
}

void PathSearch::clear() {
  for (const Vertex vertex : reached_) labels_[vertex] = {};
  budget_.spend(10 + 4 * Steps{reached_.size()});
  stepsToScan_ = 0;
  reached_.clear();
  atZero_.clear();
  heap_.clear();
}

void PathSearch::addSource(Vertex vertex, double distance) {
  label(vertex, {distance, kNone, vertex});
}

void PathSearch::label(Vertex vertex, Label label) {
  if (labels_[vertex].source == kNone) reached_.push_back(vertex);
  labels_[vertex] = label;
  if (label.distance == 0) {
    atZero_.push_back(vertex);
  } else {
    heap_.push(label.distance, vertex);
  }
}

Vertex PathSearch::next() {
  constexpr Steps kStepsToPop = 16;
  budget_.spend(4 + std::exchange(stepsToScan_, 0));
  Vertex vertex = kNone;
  if (!atZero_.empty()) {
    vertex = atZero_.back();
    atZero_.pop_back();
  }
  while (vertex == kNone) {
    if (heap_.empty()) return kNone;
    budget_.spend(kStepsToPop);
    const auto entry = heap_.pop();
    if (entry.key == distance(entry.item)) vertex = entry.item;
  }
  stepsToScan_ = graph_.arcs(vertex).size();
  return vertex;
}

void PathSearch::scan(Vertex from) {
  for (const Arc& arc : graph_.arcs(from)) relax(from, arc, distance(from) + arc.cost);
}

void PathSearch::finish() {
  for (Vertex v = next(); v != kNone; v = next()) scan(v);
}

void PathSearch::appendPathTo(Vertex vertex, std::vector<EdgeId>& edges) const {
  for (; via(vertex) != kNone; vertex = previous(vertex)) edges.push_back(via(vertex));
}

}  // namespace prizeforest
