#pragma once

#include <optional>

#include "solve/primal_dual.h"

namespace prizeforest {

/// A first answer for a search, where Algorithm 2 would take far longer than the search: with many
/// roots to try, or with an entropy rule or an oracle that is a small part of the penalty. It has a
/// true bound but no factor, and rounds only if no rule was left out. Elsewhere there is none.
std::optional<Rounds> quickStart(const Problem& problem, Engine engine, Monitor& monitor);

}  // namespace prizeforest
