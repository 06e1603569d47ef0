#pragma once

#include <span>
#include <vector>

#include "model/partition.h"
#include "model/rule_kinds.h"

namespace prizeforest {

/// What a rule on demands (any kind but entropy) charges when members of these weights are unmet.
double chargeForWeights(const Rule& rule, std::vector<double> unmetWeights);

/// What a rule on demands charges, given a flag for each demand.
double chargeForUnmet(const Rule& rule, const std::vector<bool>& unmet);

/// What a rule on demands charges, up to `most`, as one member after another goes unmet.
class RunningCharge {
 public:
  RunningCharge(const Rule& rule, double most) : rule_(&rule), most_(most) {}

  /// Returns what this member adds.
  double add(double weight);
  double charge() const { return charge_; }
  /// The weights that a worst rule charges, in no order.
  std::span<const double> heaviest() const { return heaviest_; }

 private:
  double chargeWith(double weight);

  const Rule* rule_;
  double most_;
  Index count_ = 0;
  double weight_ = 0;
  double charge_ = 0;
  std::vector<double> heaviest_;
};

/// What an entropy rule charges when the vertices fall into these parts.
double chargeForParts(const Rule& rule, const Partition& parts);

/// The entropy, in bits, that a part with this share of the weight contributes.
double entropyOfShare(double share);

}  // namespace prizeforest
