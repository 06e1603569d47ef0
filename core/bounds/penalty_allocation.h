#pragma once

#include <span>
#include <vector>

#include "bounds/payers.h"
#include "common/budget.h"
#include "model/problem.h"

namespace prizeforest {

/// Allots the penalty to the demands, so that no set of them has more than it would cost unmet: a
/// point of the penalty's polymatroid. Entropy rules and the oracle are left out.
class PenaltyAllocation {
 public:
  /// No rule allots more than `most`, which keeps a huge charge from drowning the others' digits.
  PenaltyAllocation(const Problem& problem, const Payers& demands, double most, Budget& budget);

  /// Divides each rule's charge anew, to bring the demands as near to `wanted` as the other rules
  /// allow. That is one round of block coordinate descent on the squared distance.
  void approach(std::span<const double> wanted);

  /// Infinite for a required demand, and 0 for one that no single tree serves.
  double operator[](Index demand) const { return totals_[demand]; }
  /// For each rule, what it allots to each of its members.
  const std::vector<std::vector<double>>& byRule() const { return byRule_; }

 private:
  void addUp();

  const Problem& problem_;
  const Payers& demands_;
  double most_;
  Budget& budget_;
  std::vector<std::vector<double>> byRule_;
  std::vector<double> totals_;
};

}  // namespace prizeforest
