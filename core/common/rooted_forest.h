#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "common/budget.h"
#include "model/graph.h"

namespace prizeforest {

/// A vertex's number in the preorder of a RootedForest.
using Place = Index;

/// A forest in preorder, so that every subtree is a range of places.
class RootedForest {
 public:
  struct Node {
    Vertex vertex = 0;
    /// kNone at a root, as is `edge`.
    Place parent = kNone;
    /// The edge to the parent, and its cost.
    EdgeId edge = kNone;
    double cost = 0;
    /// The place after the subtree.
    Place end = 0;
  };

  RootedForest(const Graph& graph, Budget& budget);

  /// Takes time in proportion to the edges. Leaves out those that repeat or close a cycle.
  /// `firstRoot`, unless it is kNone, gets place 0.
  void layOut(std::span<const EdgeId> edges, Vertex firstRoot);

  Index size() const { return sizeOf(nodes_); }
  const Node& operator[](Place place) const { return nodes_[place]; }
  /// kNone for a vertex outside the forest.
  Place placeOf(Vertex vertex) const { return places_[vertex]; }
  bool contains(Vertex vertex) const { return places_[vertex] != kNone; }

  bool hasOneChild(Place place) const {
    return nodes_[place].end > place + 1 && nodes_[place + 1].end == nodes_[place].end;
  }

 private:
  struct Link {
    Vertex to = 0;
    EdgeId edge = 0;
    Index next = kNone;
  };

  void addTree(Vertex root);

  const Graph& graph_;
  Budget& budget_;
  std::vector<Node> nodes_;
  std::vector<Place> places_;
  std::vector<Index> firstLink_;
  std::vector<Link> links_;
  std::vector<Node> pending_;
};

/// Hands out places from the last to the first, each once. A caller who adds the parent of each
/// walks the paths between the places that it began with, children before parents.
class Climb {
 public:
  bool empty() const { return places_.empty(); }
  void clear() { places_.clear(); }

  void add(Place place) {
    places_.push_back(place);
    std::push_heap(places_.begin(), places_.end());
  }

  Place next() {
    const Place place = places_.front();
    while (!empty() && places_.front() == place) {
      std::pop_heap(places_.begin(), places_.end());
      places_.pop_back();
    }
    return place;
  }

 private:
  std::vector<Place> places_;
};

}  // namespace prizeforest
