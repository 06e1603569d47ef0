#pragma once

#include <vector>

#include "model/ids.h"

namespace prizeforest {

/// A binary heap. Unlike the standard one, it orders ties alike in every library.
template <class Item>
class MinHeap {
 public:
  struct Entry {
    double key = 0;
    Item item = 0;
  };

  bool empty() const { return entries_.empty(); }
  Index size() const { return sizeOf(entries_); }
  const Entry& top() const { return entries_.front(); }
  void clear() { entries_.clear(); }

  void push(double key, Item item) {
    entries_.emplace_back();
    raise(sizeOf(entries_) - 1, {key, item});
  }

  Entry pop() {
    const Entry least = top();
    const Index last = sizeOf(entries_) - 1;
    // The hole sinks all the way without a branch to mispredict; the last entry seldom rises far.
    Index hole = 0;
    for (Index child = 1; child < last; child = 2 * hole + 1) {
      child += static_cast<Index>(entries_[child + 1].key < entries_[child].key);
      entries_[hole] = entries_[child];
      hole = child;
    }
    raise(hole, entries_[last]);
    entries_.pop_back();
    return least;
  }

 private:
  void raise(Index hole, Entry entry) {
    for (; hole > 0 && entry.key < entries_[(hole - 1) / 2].key; hole = (hole - 1) / 2) {
      entries_[hole] = entries_[(hole - 1) / 2];
    }
    entries_[hole] = entry;
  }

  std::vector<Entry> entries_;
};

}  // namespace prizeforest
