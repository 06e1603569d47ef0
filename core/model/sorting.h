#pragma once

#include <iterator>
#include <span>
#include <utility>
#include <vector>

#include "model/ids.h"

namespace prizeforest {

/// The places of the keys, from the least key up. Equal keys keep their order.
std::vector<Index> risingOrder(std::span<const double> keys);

/// The places below `count`, in the order of a number. Equal keys keep their order.
template <class Place = Index, class Key>
std::vector<Place> placesBy(Index count, Key keyOf) {
  std::vector<double> keys(count);
  for (Place place = 0; place < count; ++place) keys[place] = keyOf(place);
  const std::vector<Index> order = risingOrder(keys);
  return {order.begin(), order.end()};
}

/// A stable sort by a number. Each use of std::stable_sort would add 5 kB to what a page loads.
template <class Item, class Key>
void sortByKey(std::span<Item> items, Key keyOf) {
  const auto order = placesBy(sizeOf(items), [&](Index i) { return keyOf(items[i]); });
  std::vector<Item> unsorted(std::move_iterator(items.begin()), std::move_iterator(items.end()));
  for (Index i = 0; i < sizeOf(items); ++i) items[i] = std::move(unsorted[order[i]]);
}

}  // namespace prizeforest
