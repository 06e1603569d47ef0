#include "penalty/capped_sum.h"

#include <algorithm>
#include <utility>

#include "model/refusal.h"

namespace prizeforest {

CappedSum cappedSumOf(const Problem& problem) {
  // Worst and tiered rules need a term for each level, so their size can be quadratic.
  constexpr double kMostLinks = 1e7;
  CappedSum sum;
  double links = 0;
  for (const Demand& demand : problem.demands) sum.own.push_back(demand.penalty);
  for (Index id = 0; id < sizeOf(problem.rules); ++id) {
    const Rule& rule = problem.rules[id];
    if (formOf(rule) != Form::kCappedSum) continue;
    definitionOf(rule).terms(rule, [&](CappedTerm term) {
      std::erase_if(term.members, [](const Member& member) { return member.weight <= 0; });
      double total = 0;
      for (const Member& member : term.members) total += member.weight;
      if (total <= term.cap) {
        for (const auto& [demand, weight] : term.members) sum.own[demand] += weight;
      } else if (term.cap > 0) {
        links += sizeOf(term.members);
        if (links > kMostLinks) throw Refusal(Reason::kRuleTooLarge, id, {links, kMostLinks});
        sum.terms.push_back(std::move(term));
      }
    });
  }
  return sum;
}

bool isCappedSum(const Problem& problem) {
  const auto isCapped = [](const Rule& rule) { return formOf(rule) == Form::kCappedSum; };
  return !problem.oracle && std::all_of(problem.rules.begin(), problem.rules.end(), isCapped);
}

}  // namespace prizeforest
