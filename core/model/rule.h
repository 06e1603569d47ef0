#pragma once

#include <cstdint>
#include <vector>

#include "model/formula.h"
#include "model/ids.h"

namespace prizeforest {

/// model/rule_kinds.h lists the kinds, and says what each means.
enum class RuleKind : std::uint8_t;

struct Member {
  /// A demand; in an entropy rule, a vertex.
  Index id = 0;
  double weight = 1;

  DemandId demand() const { return DemandId(id); }
  Vertex vertex() const { return Vertex(id); }
};

/// A penalty that several demands or vertices share.
struct Rule {
  RuleKind kind = {};
  /// Distinct. Their weights are 1 in any and tiered rules.
  std::vector<Member> members;
  /// By kind: the penalty (any), the cap (capped), the count (worst) or the scale (entropy).
  double amount = 0;
  std::vector<double> steps = {};
  Formula formula = {};

  double totalWeight() const {
    double total = 0;
    for (const Member& member : members) total += member.weight;
    return total;
  }
};

}  // namespace prizeforest
