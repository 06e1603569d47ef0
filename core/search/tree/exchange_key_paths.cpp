#include <algorithm>
#include <bitset>
#include <vector>

#include "common/parameters.h"
#include "search/tree/tree_edit.h"
#include "search/tree/tree_moves.h"

namespace prizeforest {
namespace {

class KeyPathExchange {
 public:
  KeyPathExchange(TreeWorkspace& space, const Tree& tree)
      : space_(space), forest_(space.forest), paths_(space.paths), edit_(space, tree) {}

  Tree run() {
    for (Place key = forest_.size(); key-- > 1 && !space_.budget.exhausted();) {
      if (!edit_.isKey(key)) continue;
      for (top_ = key; !edit_.isKey(forest_[top_].parent);) --top_;
      if (space_.prizeAt(key) < kInfinity && takeOutVertex(key)) tryToRejoin();
      takeOutPath(key);
      tryToRejoin();
    }
    return edit_.result();
  }

 private:
  /// A part of the tree that is left. The first is all that lies outside the subtree of `top_`.
  struct Piece {
    Place first = 0;
    Index size = 0;
    /// Pieces that are joined again share a group: the number of one of them.
    Index group = 0;
    Index groupSize = size;
  };

  struct NewVertex {
    Vertex vertex = 0;
    Index piece = 0;
  };

  void startMove() {
    pieces_.assign(1, {0, forest_.size() - (forest_[top_].end - top_), 0});
    removed_.clear();
    saving_ = 0;
  }

  /// Removes the edges above these places, and all of the vertices but the last.
  void removeChain(Place first, Place last) {
    space_.budget.spend(10 + 2 * (last - first));
    for (Place place = first; place <= last; ++place) {
      removed_.push_back(place);
      saving_ += forest_[place].cost - (place < last ? space_.prizeAt(place) : 0);
    }
  }

  void addPiece(Place first) {
    pieces_.push_back({first, forest_[first].end - first, sizeOf(pieces_)});
  }

  void takeOutPath(Place key) {
    startMove();
    removeChain(top_, key);
    addPiece(key);
  }

  bool takeOutVertex(Place key) {
    startMove();
    removeChain(top_, key);
    saving_ -= space_.prizeAt(key);
    for (Place child = key + 1; child < forest_[key].end; child = forest_[child].end) {
      if (sizeOf(pieces_) == parameters::tree_moves::kMostPieces) return false;
      Place last = child;
      while (!edit_.isKey(last)) ++last;
      removeChain(child, last);
      addPiece(last);
    }
    return sizeOf(pieces_) > 1;
  }

  /// kNone for a vertex that is in no piece.
  Index pieceOf(Vertex vertex) const {
    const Place place = forest_.placeOf(vertex);
    if (place == kNone) return kNone;
    if (place < top_ || place >= forest_[top_].end) return 0;
    for (Index i = 1; i < sizeOf(pieces_); ++i) {
      if (place - pieces_[i].first < pieces_[i].size) return i;
    }
    return kNone;
  }

  void tryToRejoin() {
    newVertices_.clear();
    newEdges_.clear();
    ends_.clear();
    saving_ -= edit_.leastGain();
    for (Index joins = 1; joins < sizeOf(pieces_); ++joins) {
      const auto smallest = std::min_element(
          pieces_.begin(), pieces_.end(),
          [](const Piece& a, const Piece& b) { return a.groupSize < b.groupSize; });
      if (saving_ <= 0 || !joinNearest(smallest->group)) return;
    }
    if (!cyclesAreUntouched()) return;
    for (const Place place : removed_) edit_.cut(place);
    edit_.touch(forest_[top_].parent);
    for (const Place place : ends_) edit_.touch(place);
    for (const EdgeId edge : newEdges_) edit_.add(edge);
  }

  void searchFrom(Index group) {
    paths_.clear();
    for (const Piece& piece : pieces_) {
      if (piece.group != group) continue;
      for (Index i = 0; i < std::min(piece.size, parameters::tree_moves::kMostSourcesPerPiece);
           ++i) {
        const Place outside = i < top_ ? top_ - 1 - i : forest_[top_].end + (i - top_);
        paths_.addSource(forest_[piece.first == 0 ? outside : piece.first + i].vertex);
      }
    }
    for (const NewVertex& added : newVertices_) {
      if (pieces_[added.piece].group == group) paths_.addSource(added.vertex);
    }
  }

  /// Adds the shortest path from this group to another, if the saving pays for it.
  bool joinNearest(Index group) {
    searchFrom(group);
    double shortest = saving_;
    Vertex last = kNone;
    const Arc* link = nullptr;
    Index reached = kNone;
    for (Vertex v = paths_.next(); v != kNone && paths_.distance(v) < shortest; v = paths_.next()) {
      if (space_.budget.exhausted()) return false;
      for (const Arc& arc : space_.graph.arcs(v)) {
        const double net = paths_.distance(v) + space_.netCost(arc);
        if (net >= shortest || net >= paths_.distance(arc.to)) continue;
        const Index piece = ownerOf(arc.to);
        if (piece == kNone) {
          paths_.relax(v, arc, net);
        } else if (pieces_[piece].group != group && paths_.distance(v) + arc.cost < shortest) {
          shortest = paths_.distance(v) + arc.cost;
          last = v;
          link = &arc;
          reached = piece;
        }
      }
    }
    if (link == nullptr) return false;
    saving_ -= shortest;
    addPath(last, *link, reached);
    merge(group, pieces_[reached].group);
    return true;
  }

  /// The piece of a vertex, or that of the new path which it lies on.
  Index ownerOf(Vertex vertex) const {
    const Index piece = pieceOf(vertex);
    if (piece != kNone || !mayBeNew_[vertex % mayBeNew_.size()]) return piece;
    for (const NewVertex& added : newVertices_) {
      if (added.vertex == vertex) return added.piece;
    }
    return kNone;
  }

  void addPath(Vertex last, const Arc& link, Index piece) {
    if (newVertices_.empty()) mayBeNew_.reset();
    newEdges_.push_back(link.edge);
    paths_.appendPathTo(last, newEdges_);
    for (Vertex v = last; paths_.via(v) != kNone; v = paths_.previous(v)) {
      newVertices_.push_back({v, piece});
      mayBeNew_[v % mayBeNew_.size()] = true;
    }
    for (const Vertex end : {paths_.source(last), link.to}) {
      if (forest_.contains(end)) ends_.push_back(forest_.placeOf(end));
    }
  }

  void merge(Index group, Index other) {
    const Index size = pieces_[group].groupSize + pieces_[other].groupSize;
    for (Piece& piece : pieces_) {
      if (piece.group != group && piece.group != other) continue;
      piece.group = group;
      piece.groupSize = size;
    }
  }

  bool cyclesAreUntouched() {
    Climb climb;
    for (const Place place : ends_) climb.add(place);
    while (true) {
      space_.budget.spend(6);
      const Place place = climb.next();
      if (edit_.touched(place)) return false;
      if (climb.empty()) return true;
      climb.add(forest_[place].parent);
    }
  }

  TreeWorkspace& space_;
  const RootedForest& forest_;
  PathSearch& paths_;
  TreeEdit edit_;

  /// The highest place whose edge the present move removes.
  Place top_ = 0;
  std::vector<Place> removed_;
  std::vector<Piece> pieces_;
  /// What the removal saves, less the new paths so far.
  double saving_ = 0;
  std::vector<EdgeId> newEdges_;
  std::vector<NewVertex> newVertices_;
  /// Spares most searches of `newVertices_`.
  std::bitset<2048> mayBeNew_;
  /// Where the new paths meet the tree.
  std::vector<Place> ends_;
};

}  // namespace

Tree exchangeKeyPaths(TreeWorkspace& space, const Tree& tree) {
  return KeyPathExchange(space, tree).run();
}

}  // namespace prizeforest
