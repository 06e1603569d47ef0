#pragma once

#include <cassert>

#include "model/graph.h"

namespace prizeforest {

/// Debug builds check what is kept lazily against the true values, where the graph is small enough
/// to bear that at every event.
inline bool isAudited([[maybe_unused]] const Graph& graph) {
#ifdef NDEBUG
  return false;
#else
  return graph.vertexCount() + graph.edgeCount() <= 500;
#endif
}

/// Aborts if `amount` is above `limit` by more than the rounding in sums of the size `scale`.
inline void auditAtMost([[maybe_unused]] double amount, [[maybe_unused]] double limit,
                        [[maybe_unused]] double scale) {
  assert(amount <= limit + 1e-9 * scale);
}

}  // namespace prizeforest
