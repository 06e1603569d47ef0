#include "check/literal_penalty.h"

#include <algorithm>
#include <map>

#include "check/literal_rules.h"

namespace prizeforest::check {
namespace {

Signatures signaturesOf(const Problem& problem, const Family& family) {
  Signatures signatures(problem.graph.vertexCount());
  for (Index set = 0; set < sizeOf(family); ++set) {
    for (const Vertex vertex : family[set]) signatures[vertex].push_back(set);
  }
  return signatures;
}

bool isUnmet(const Demand& demand, Vertex root, const Signatures& signatures) {
  std::map<Index, std::int64_t> sums;
  for (const auto& [vertex, amount] : demand.charges) {
    if (demand.kind == DemandKind::kBalance) {
      for (const Index set : signatures[vertex]) sums[set] += amount;
      continue;
    }
    const Vertex partner = demand.kind == DemandKind::kReach ? root : demand.charges[0].vertex;
    if (signatures[vertex] != signatures[partner]) return true;
  }
  return std::any_of(sums.begin(), sums.end(), [&](const auto& entry) {
    return demand.modulus == 0 ? entry.second != 0 : entry.second % demand.modulus != 0;
  });
}

}  // namespace

std::vector<bool> unmetDemands(const Problem& problem, Vertex root, const Family& family) {
  const Signatures signatures = signaturesOf(problem, family);
  std::vector<bool> unmet;
  for (const Demand& demand : problem.demands) unmet.push_back(isUnmet(demand, root, signatures));
  return unmet;
}

double literalPenalty(const Problem& problem, Vertex root, const Family& family) {
  const std::vector<bool> unmet = unmetDemands(problem, root, family);
  double penalty = problem.oracle ? problem.oracle(family) : 0;
  for (DemandId id = 0; id < sizeOf(unmet); ++id) {
    if (unmet[id]) penalty += problem.demands[id].penalty;
  }
  const Signatures signatures = signaturesOf(problem, family);
  for (const Rule& rule : problem.rules) penalty += literalCharge(rule, unmet, signatures);
  return penalty;
}

}  // namespace prizeforest::check
