#pragma once

#include <optional>
#include <vector>

#include "common/random.h"
#include "search/forest/forest_workspace.h"

namespace prizeforest {

/// Lets one large tree choose its demands along with its shape. Each demand's worth is divided
/// among its vertices as prizes, which makes a problem for the far stronger moves on one tree.
///
/// Returns the forest with that tree replaced, after a shake and a descent.
/// The new tree may hold a part of a demand, and overlap the others. There is no result if
/// the tree that it drew is small, or if the penalty does not go by whole demands.
std::optional<std::vector<EdgeId>> reshapeByPrizes(ForestWorkspace& space, const Solution& solution,
                                                   Random& random);

}  // namespace prizeforest
