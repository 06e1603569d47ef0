#pragma once

#include "model/rule_kinds.h"

namespace prizeforest {

/// Throws a Refusal with a counterexample if the rule breaks the paper's axioms. Only tiered and
/// curve rules can.
///
/// A curve is tried on a fine grid, and at the weights that can really be unmet: at all of them
/// for a rule with few members, which proves it submodular, and at a sample otherwise.
void checkRule(const Rule& rule, Index id);

}  // namespace prizeforest
