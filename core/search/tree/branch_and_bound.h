#pragma once

#include "search/tree/kernel.h"

namespace prizeforest {

/// Takes turns at dual ascent, reductions and a heuristic that the reduced costs guide, for as long
/// as the kernel shrinks. Returns the last bounds.
DualBounds ascendAndReduce(Kernel& kernel, Random& random);

/// Branch and bound on the vertices, by dual ascent alone (Leitner, Ljubić, Luipersbeck and Sinnl).
/// A branch may take only a part of the work that is left, so it soon gives up on a deep search
/// tree. What it has ruled out by then stays ruled out.
void branchAndBound(Kernel& kernel, Random& random);

}  // namespace prizeforest
