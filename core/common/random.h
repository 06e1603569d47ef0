#pragma once

#include <cstdint>
#include <utility>
#include <vector>

#include "model/ids.h"

namespace prizeforest {

/// The output function of SplitMix64.
inline std::uint64_t scramble(std::uint64_t bits) {
  bits = (bits ^ bits >> 30U) * 0xbf58476d1ce4e5b9U;
  bits = (bits ^ bits >> 27U) * 0x94d049bb133111ebU;
  return bits ^ bits >> 31U;
}

/// From 0 up to 1.
inline double fractionOf(std::uint64_t bits) { return static_cast<Index>(bits >> 32U) * 0x1p-32; }

/// The same numbers everywhere, which the standard library's distributions do not promise.
/// Draw at most once in an expression: compilers order operands and arguments differently.
class Random {
 public:
  explicit Random(std::uint64_t seed = 0) : state_(scramble(seed)) {}

  std::uint64_t bits() { return scramble(state_ += 0x9e3779b97f4a7c15U); }
  double fraction() { return fractionOf(bits()); }
  Index below(Index bound) { return static_cast<Index>(bits() % bound); }
  bool oneIn(Index count) { return below(count) == 0; }
  template <class Item>
  Item pick(const std::vector<Item>& items) {
    return items[below(sizeOf(items))];
  }

  template <class Item>
  void shuffle(std::vector<Item>& items) {
    for (Index i = sizeOf(items); i > 1; --i) std::swap(items[i - 1], items[below(i)]);
  }

 private:
  std::uint64_t state_;
};

}  // namespace prizeforest
