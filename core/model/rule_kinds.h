#pragma once

#include <algorithm>
#include <functional>
#include <numeric>
#include <span>
#include <vector>

#include "model/numbers.h"
#include "model/refusal.h"
#include "model/rule.h"
#include "model/sorting.h"

namespace prizeforest {

// All that the solver knows of each kind of rule. The checker has its own account, in
// check/literal_rules.cpp.

enum class RuleKind : std::uint8_t { kAny, kCapped, kWorst, kTiered, kCurve, kEntropy };

/// The shapes that the engines and the linear programs can work with.
enum class Form : std::uint8_t {
  kCappedSum,  // a sum of terms min(cap, weight unmet)
  kCurve,      // the rule's formula of the weight unmet
  kEntropy,    // of the parts that its vertices fall into
};

/// What `Rule::amount` is. A limit may be huge to say "none", and a count is a whole limit.
enum class Amount : std::uint8_t { kPrice, kLimit, kCount };

/// Charges min(cap, total weight of the unmet members).
struct CappedTerm {
  double cap = 0;
  /// Demands.
  std::vector<Member> members;
};

using AddTerm = std::function<void(CappedTerm)>;

struct RuleDefinition {
  /// Given the weights of the unmet members, of which there is at least one.
  using Charge = double(const Rule&, std::vector<double>& unmet);
  /// Writes the rule as a capped sum.
  using Terms = void(const Rule&, const AddTerm&);

  Form form;
  Amount amount;
  /// Whether the charge depends only on the total weight unmet.
  bool byWeight;
  /// Null for entropy.
  Charge* charge;
  /// Null but for capped sums.
  Terms* terms;
};

namespace kinds {

inline double sumOf(const std::vector<double>& amounts) {
  return std::accumulate(amounts.begin(), amounts.end(), 0.0);
}

/// Adds price * min(most, number of unmet members).
inline void addCount(const AddTerm& add, std::span<const Member> members, double most,
                     double price) {
  if (price <= 0) return;
  CappedTerm term{most < sizeOf(members) ? most * price : kInfinity, {}};
  for (const Member& member : members) term.members.push_back({member.id, price});
  add(std::move(term));
}

inline double anyCharge(const Rule& rule, std::vector<double>& /*unmet*/) { return rule.amount; }

inline void anyTerms(const Rule& rule, const AddTerm& add) {
  addCount(add, rule.members, 1, rule.amount);
}

inline double cappedCharge(const Rule& rule, std::vector<double>& unmet) {
  return std::min(rule.amount, sumOf(unmet));
}

inline void cappedTerms(const Rule& rule, const AddTerm& add) { add({rule.amount, rule.members}); }

inline double worstCharge(const Rule& rule, std::vector<double>& unmet) {
  if (rule.amount < sizeOf(unmet)) {
    std::sort(unmet.begin(), unmet.end(), std::greater<>());
    unmet.resize(static_cast<Index>(rule.amount));
  }
  return sumOf(unmet);
}

/// Slices the weights by height: each slice counts the unmet members that reach it.
inline void worstTerms(const Rule& rule, const AddTerm& add) {
  std::vector<Member> members = rule.members;
  sortByKey(std::span(members), [](const Member& member) { return -member.weight; });
  for (Index count = 1; count <= sizeOf(members); ++count) {
    const double below = count < sizeOf(members) ? members[count].weight : 0;
    addCount(add, std::span(members).first(count), rule.amount, members[count - 1].weight - below);
  }
}

inline double tieredCharge(const Rule& rule, std::vector<double>& unmet) {
  if (rule.steps.empty()) return 0;
  for (Index i = 0; i < sizeOf(unmet); ++i)
    unmet[i] = rule.steps[std::min(i, sizeOf(rule.steps) - 1)];
  return sumOf(unmet);
}

/// The drop after step i is charged for each of the first i + 1 unmet members.
inline void tieredTerms(const Rule& rule, const AddTerm& add) {
  if (rule.steps.empty()) return;
  for (Index i = 0; i + 1 < sizeOf(rule.steps); ++i) {
    addCount(add, rule.members, i + 1, rule.steps[i] - rule.steps[i + 1]);
  }
  addCount(add, rule.members, sizeOf(rule.members), rule.steps.back());
}

inline double curveCharge(const Rule& rule, std::vector<double>& unmet) {
  const double weight = sumOf(unmet);
  return weight > 0 ? std::max(0.0, rule.formula(weight)) : 0;
}

}  // namespace kinds

inline RuleDefinition definitionOf(const Rule& rule) {
  using namespace kinds;
  using enum Amount;
  switch (rule.kind) {
    case RuleKind::kAny: return {Form::kCappedSum, kPrice, false, anyCharge, anyTerms};
    case RuleKind::kCapped: return {Form::kCappedSum, kLimit, true, cappedCharge, cappedTerms};
    case RuleKind::kWorst: return {Form::kCappedSum, kCount, false, worstCharge, worstTerms};
    case RuleKind::kTiered: return {Form::kCappedSum, kPrice, false, tieredCharge, tieredTerms};
    case RuleKind::kCurve: return {Form::kCurve, kPrice, true, curveCharge, nullptr};
    case RuleKind::kEntropy: return {Form::kEntropy, kPrice, false, nullptr, nullptr};
  }
  throw Refusal(Reason::kMalformed);
}

inline Form formOf(const Rule& rule) { return definitionOf(rule).form; }

}  // namespace prizeforest
