#pragma once

#include "model/problem.h"

namespace prizeforest {

/// Whether every forest's cost is sure to be a whole number.
bool hasWholeAmounts(const Problem& problem);

/// Raises a lower bound on a whole number to one, unless only rounding put it above the last.
double roundedUp(double bound);

}  // namespace prizeforest
