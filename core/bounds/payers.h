#pragma once

#include <span>
#include <vector>

#include "model/ids.h"

namespace prizeforest {

/// Who may pay for a set of vertices: each payer has some vertices, and may pay for sets with one.
class Payers {
 public:
  /// `firstEnd[p]` is where payer p's vertices begin in `ends`, and has one entry more.
  Payers(Index vertexCount, std::vector<Index> firstEnd, std::vector<Vertex> ends);

  Index size() const { return sizeOf(firstEnd_) - 1; }

  /// Where a payer's vertices begin, among those of all payers.
  Index firstEndOf(Index payer) const { return firstEnd_[payer]; }

  std::span<const Vertex> endsOf(Index payer) const {
    return {ends_.data() + firstEnd_[payer], firstEnd_[payer + 1] - firstEnd_[payer]};
  }

  std::span<const Index> at(Vertex v) const {
    return {payers_.data() + firstPayer_[v], firstPayer_[v + 1] - firstPayer_[v]};
  }

 private:
  std::vector<Index> firstEnd_;
  std::vector<Vertex> ends_;
  std::vector<Index> firstPayer_;
  std::vector<Index> payers_;
};

}  // namespace prizeforest
