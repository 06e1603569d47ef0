#include "model/sorting.h"

#include <algorithm>
#include <numeric>

namespace prizeforest {

std::vector<Index> risingOrder(std::span<const double> keys) {
  std::vector<Index> order(keys.size());
  std::iota(order.begin(), order.end(), Index{0});
  if (std::is_sorted(keys.begin(), keys.end())) return order;
  std::sort(order.begin(), order.end(),
            [&](Index a, Index b) { return keys[a] != keys[b] ? keys[a] < keys[b] : a < b; });
  return order;
}

}  // namespace prizeforest
