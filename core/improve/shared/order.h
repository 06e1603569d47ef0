#pragma once

#include <span>
#include <vector>

#include "improve/shared/min_heap.h"

namespace prizeforest {

/// The places of the keys, from the largest key down.
template <class Place = Index>
std::vector<Place> fallingOrder(std::span<const double> keys) {
  MinHeap<Place> heap;
  for (Place place = 0; place < sizeOf(keys); ++place) heap.push(-keys[place], place);
  std::vector<Place> order(keys.size());
  for (Place& place : order) place = heap.pop().item;
  return order;
}

}  // namespace prizeforest
