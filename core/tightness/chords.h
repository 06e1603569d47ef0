#pragma once

#include <vector>

#include "tightness/flow_network.h"

namespace prizeforest {

/// Stands in for a concave curve in the FlowNetwork, by its chords. Each corner between two chords
/// is one capped term. The chords are never above the curve, so all flow is allowed, and a family
/// that goes tight at a corner is truly tight. Any other gets a corner at its weight, and goes on.
class Chords {
 public:
  /// `members` are those that are not paid yet.
  Chords(const Penalty::Curve& curve, double paidWeight, std::vector<Member> members,
         FlowNetwork& network);

  /// Raises the chords to the curve where this much more weight is unmet. False if they are there.
  bool refineAt(double moreWeight, double now);

  /// The chords must meet the curve there.
  void pay(double moreWeight);

 private:
  struct Corner {
    double weight = 0;
    double charge = 0;
    /// The term min(cap, cap * unmet weight / weight). The first corner is what is paid, and has
    /// none.
    double cap = 0;
    FlowNetwork::Term term = {};
  };

  /// The place of the first corner past this weight.
  Index cornerAfter(double weight) const;
  double chordAt(double weight, Index after) const;
  FlowNetwork::Term spareTerm();

  const Formula* formula_;
  std::vector<Member> members_;
  FlowNetwork* network_;
  std::vector<Corner> corners_;
  /// Those of the corners that are paid for.
  std::vector<FlowNetwork::Term> spareTerms_;
};

/// One for each of the penalty's curves.
std::vector<Chords> chordsOf(const MarginalPenalty& penalty, FlowNetwork& network);

}  // namespace prizeforest
