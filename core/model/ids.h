#pragma once

#include <concepts>
#include <cstdint>
#include <limits>

namespace prizeforest {

/// A count, or a place in a list.
using Index = std::uint32_t;

struct None {
  constexpr operator Index() const { return std::numeric_limits<Index>::max(); }
};

/// No index, and no id of any kind.
inline constexpr None kNone;

/// The number of one kind of thing. It reads as an Index, so it can look things up; but an Index
/// becomes one only by a cast, and an id of another kind is not even compared with it.
template <class Kind>
class Id {
 public:
  constexpr Id() = default;
  constexpr explicit Id(Index value) : value_(value) {}
  constexpr Id(None none) : value_(none) {}
  /// For literals, since whatever is computed is unsigned.
  constexpr Id(std::same_as<int> auto literal) : value_(static_cast<Index>(literal)) {}
  template <class Other>
  Id(Id<Other>) = delete;

  constexpr operator Index() const { return value_; }

  template <class Other>
  requires(!std::same_as<Other, Kind>) bool operator==(Id<Other>) const = delete;

  Id& operator++() { return *this = Id(value_ + 1); }
  Id operator--(int) { return Id(value_--); }
  Id& operator^=(Id other) { return *this = Id(value_ ^ other.value_); }

 private:
  Index value_ = 0;
};

using Vertex = Id<struct VertexTag>;
using EdgeId = Id<struct EdgeTag>;
using DemandId = Id<struct DemandTag>;

template <class Container>
Index sizeOf(const Container& container) {
  return static_cast<Index>(container.size());
}

}  // namespace prizeforest
