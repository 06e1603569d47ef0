#include "reduce/equivalents.h"

#include <algorithm>
#include <utility>

#include "penalty/rule_charge.h"

namespace prizeforest {

Demand plainestFormOf(const Demand& demand) {
  if (demand.kind != DemandKind::kBalance) return demand;
  std::vector<Vertex> vertices;
  Index sources = 0;
  for (const auto& [vertex, amount] : demand.charges) {
    if (demand.isSplitBy(amount)) vertices.push_back(vertex);
    if (amount > 0) ++sources;
  }
  const bool hasOneHub = demand.modulus == 0 && (sources == 1 || sources + 1 == sizeOf(vertices));
  return hasOneHub || vertices.size() == 2 ? Demand::connect(vertices, demand.penalty) : demand;
}

bool isPairInDisguise(const Rule& rule) {
  const auto weighs = [](const Member& member) { return member.weight > 0; };
  return formOf(rule) == Form::kEntropy &&
         std::count_if(rule.members.begin(), rule.members.end(), weighs) == 2;
}

Problem withPairsForEntropy(Problem problem) {
  for (const Rule& rule : problem.rules) {
    if (!isPairInDisguise(rule)) continue;
    std::vector<Vertex> ends;
    double bits = 0;
    for (const Member& member : rule.members) {
      if (member.weight > 0) ends.push_back(member.vertex());
      bits += entropyOfShare(member.weight / rule.totalWeight());
    }
    problem.demands.push_back(Demand::connect(std::move(ends), rule.amount * bits));
  }
  std::erase_if(problem.rules, isPairInDisguise);
  return problem;
}

}  // namespace prizeforest
