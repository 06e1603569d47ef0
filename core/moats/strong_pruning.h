#pragma once

#include <vector>

#include "moats/laminar_family.h"
#include "model/prizes.h"

namespace prizeforest {

/// The cheapest tree within the grown forest (Johnson, Minkoff and Phillips): a branch stays only
/// if its prizes are worth more than its edges. It holds the root, if there is one.
std::vector<EdgeId> pruneStrongly(const Graph& graph, const LaminarFamily& family,
                                  const Prizes& prizes);

}  // namespace prizeforest
