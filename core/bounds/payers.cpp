#include "bounds/payers.h"

#include <numeric>
#include <utility>

namespace prizeforest {

Payers::Payers(Index vertexCount, std::vector<Index> firstEnd, std::vector<Vertex> ends)
    : firstEnd_(std::move(firstEnd)),
      ends_(std::move(ends)),
      firstPayer_(vertexCount + 1, 0),
      payers_(ends_.size()) {
  for (const Vertex v : ends_) ++firstPayer_[v];
  std::partial_sum(firstPayer_.begin(), firstPayer_.end(), firstPayer_.begin());
  for (Index payer = size(); payer-- > 0;) {
    for (const Vertex v : endsOf(payer)) payers_[--firstPayer_[v]] = payer;
  }
}

}  // namespace prizeforest
