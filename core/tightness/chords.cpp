#include "tightness/chords.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace prizeforest {
namespace {

/// Keeps a steep chord's capacities finite, so that parts can be taken of them.
constexpr double kHuge = 1e305;

}  // namespace

Chords::Chords(const Penalty::Curve& curve, double paidWeight, std::vector<Member> members,
               FlowNetwork& network)
    : formula_(curve.formula), members_(std::move(members)), network_(&network) {
  const double total = curve.totalWeight;
  const double span = std::accumulate(members_.begin(), members_.end(), 0.0,
                                      [](double sum, const Member& m) { return sum + m.weight; });
  const double paid = paidWeight > 0 ? std::max(0.0, (*formula_)(std::min(paidWeight, total))) : 0;
  corners_.push_back({paidWeight, paid});
  if (paidWeight >= total || members_.empty() || !clearlyLess(paid, (*formula_)(total))) return;
  const double rise = (*formula_)(total)-paid;
  const FlowNetwork::Term term = spareTerm();
  corners_.push_back({total, paid + rise, rise * (total / span), term});
  network.flow().refit(term.arc(0), {0, rise}, 0);
  for (Index i = 0; i < sizeOf(members_); ++i) {
    network.flow().refit(term.arc(1 + i), {0, rise * (members_[i].weight / span)}, 0);
  }
}

Index Chords::cornerAfter(double weight) const {
  const auto isUpTo = [&](const Corner& corner) { return corner.weight <= weight; };
  return std::partition_point(corners_.begin(), corners_.end(), isUpTo) - corners_.begin();
}

double Chords::chordAt(double weight, Index after) const {
  const Corner& left = corners_[after - 1];
  if (after == sizeOf(corners_)) return left.charge;
  const Corner& right = corners_[after];
  const double along = (weight - left.weight) / (right.weight - left.weight);
  return left.charge + along * (right.charge - left.charge);
}

// The new corner takes over a part of the bend of each neighbour, and the same part of its flow.
// That fits, since a capped term grows less than in proportion to its cap.
bool Chords::refineAt(double moreWeight, double now) {
  const double weight = corners_.front().weight + moreWeight;
  const Index after = cornerAfter(weight);
  if (after == sizeOf(corners_) || weight == corners_[after - 1].weight) return false;
  Corner& left = corners_[after - 1];
  Corner& right = corners_[after];
  const double toLeft = weight - left.weight;
  const double toRight = right.weight - weight;
  // The most that the chord can rise and leave the neighbours concave.
  const double mostByLeft = after == 1 ? kInfinity : left.cap * (toLeft / left.weight);
  const double mostByRight = right.cap * (toRight / right.weight);
  const double chord = chordAt(weight, after);
  const double rise = std::min({(*formula_)(weight)-chord, mostByLeft, mostByRight});
  if (!(rise > 0) || !clearlyLess(chord, chord + rise)) return false;

  const double leftPart = rise / mostByLeft;
  const double rightPart = rise / mostByRight;
  const auto byLeftFor = [&](double some) { return std::min(rise * (some / toLeft), kHuge); };
  const FlowNetwork::Term term = spareTerm();
  RisingFlow& flow = network_->flow();
  const auto takeOver = [&](Index arc, double capacityByLeft) {
    const RisingFlow::Fill byLeft = after == 1 ? RisingFlow::Fill{0, capacityByLeft}
                                               : flow.take(left.term.arc(arc), leftPart, now);
    const RisingFlow::Fill byRight = flow.take(right.term.arc(arc), rightPart, now);
    flow.refit(term.arc(arc), {byLeft.amount + byRight.amount, byLeft.capacity + byRight.capacity},
               now);
  };
  takeOver(0, 0);
  for (Index i = 0; i < sizeOf(members_); ++i) {
    if (!network_->isTight(members_[i].id)) takeOver(1 + i, byLeftFor(members_[i].weight));
  }
  const double cap = byLeftFor(weight) + rise * (weight / toRight);
  left.cap *= 1 - leftPart;
  right.cap *= 1 - rightPart;
  corners_.insert(corners_.begin() + after, {weight, chord + rise, cap, term});
  return true;
}

void Chords::pay(double moreWeight) {
  const double weight = corners_.front().weight + moreWeight;
  const Index after = cornerAfter(weight);
  corners_.front() = {weight, chordAt(weight, after)};
  for (Index place = 1; place < after; ++place) spareTerms_.push_back(corners_[place].term);
  corners_.erase(corners_.begin() + 1, corners_.begin() + after);
}

FlowNetwork::Term Chords::spareTerm() {
  if (spareTerms_.empty()) return network_->addTerm(members_);
  const FlowNetwork::Term term = spareTerms_.back();
  spareTerms_.pop_back();
  return term;
}

std::vector<Chords> chordsOf(const MarginalPenalty& penalty, FlowNetwork& network) {
  const Penalty& original = penalty.original();
  const std::span<const Penalty::Curve> curves = original.curves();
  std::vector<std::vector<Member>> members(curves.size());
  std::vector<double> paid(curves.size(), 0.0);
  for (DemandId id = 0; id < sizeOf(original.demands()); ++id) {
    for (const auto& [curve, weight] : original.memberships(id).curves) {
      if (penalty.isPaid(id)) {
        paid[curve] += weight;
      } else {
        members[curve].push_back({id, weight});
      }
    }
  }
  std::vector<Chords> chords;
  for (Index id = 0; id < sizeOf(curves); ++id) {
    chords.emplace_back(curves[id], paid[id], std::move(members[id]), network);
  }
  return chords;
}

}  // namespace prizeforest
