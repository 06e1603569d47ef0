#pragma once

#include <optional>
#include <span>
#include <vector>

#include "improve/bounds/payers.h"
#include "improve/shared/budget.h"
#include "model/certificate.h"
#include "penalty/penalty.h"

namespace prizeforest {

/// The most that each demand's share may be, such that no set of demands has shares above its
/// penalty. A rule's charge can be divided in many ways: each order of the demands gives one
/// (Edmonds), and so does any mean of those. Entropy rules and the oracle are left out.
class Ceilings {
 public:
  Ceilings(const Problem& problem, const Payers& demands, Budget& budget);

  /// Whether there is anything to divide.
  bool canMove() const { return penalty_.has_value(); }

  /// Moves the part `weight` of the way to the division that favours the demands with most `need`.
  void favour(std::span<const double> need, double weight);

  /// Infinite for a required demand, and 0 for one that no single tree serves.
  double operator[](Index demand) const { return ceilings_[demand]; }
  const std::vector<Certificate::Order>& orders() const { return orders_; }

 private:
  const Payers& demands_;
  Budget& budget_;
  std::optional<Penalty> penalty_;
  std::vector<double> ceilings_;
  std::vector<Certificate::Order> orders_;
};

}  // namespace prizeforest
