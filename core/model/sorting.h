#pragma once

#include <iterator>
#include <span>
#include <utility>
#include <vector>

#include "model/ids.h"

namespace prizeforest {

/// The places of the keys, from the least key up. Equal keys keep their order.
std::vector<Index> risingOrder(std::span<const double> keys);

/// A stable sort by a number. Each use of std::stable_sort would add 5 kB to what a page loads.
template <class Item, class Key>
void sortByKey(std::span<Item> items, Key keyOf) {
  std::vector<double> keys(items.size());
  for (Index i = 0; i < sizeOf(items); ++i) keys[i] = keyOf(items[i]);
  std::vector<Item> unsorted(std::move_iterator(items.begin()), std::move_iterator(items.end()));
  Index next = 0;
  for (const Index place : risingOrder(keys)) items[next++] = std::move(unsorted[place]);
}

}  // namespace prizeforest
