#pragma once

#include "solve/primal_dual.h"

namespace prizeforest {

/// `recursivePcf` with the problem's root, or with one chosen so that the factor still holds. The
/// lower bound holds for every root.
///
/// Each candidate is tried, unless there are only prizes and many of them. Then Goemans-Williamson
/// chooses, and its own tree stands in if the rounds cannot be shown to keep the factor. Many
/// candidates are tried only until the time is up, and the factor is then lost.
Rounds roundsWithBestRoot(const Problem& problem, Engine engine, Monitor& monitor,
                          Index mostRounds = kNone);

/// Whether it would be noticed if each candidate for the root were tried.
bool hasManyRoots(const Problem& problem);

/// What the rounds from one root prove for every root.
double boundForAnyRoot(const Rounds& rounds);

}  // namespace prizeforest
