#pragma once

#include <vector>

#include "model/prizes.h"
#include "tightness/due_times.h"
#include "tightness/tightness.h"

namespace prizeforest {

/// Goemans and Williamson's rule: a moat grows until it has spent the prizes of its vertices, and
/// the root's moat does not grow. Without a root, the last moat that still grows stops at once:
/// nothing that it could reach is worth the way there.
class PrizeTightness final : public Tightness {
 public:
  explicit PrizeTightness(const Prizes& prizes);

  std::vector<Vertex> seeds() const override { return seeds_; }
  ChainId merge(ChainId a, ChainId b, double now) override;
  double firstTightFamilyEvent(double now, double horizon) override;
  TightFamily findTightFamily(double now) override;
  TightFamily finish(double /*now*/) override { return {}; }

 private:
  static constexpr double kStopped = -1;

  ChainId start(double spentAt);
  void stop(ChainId chain);
  bool lastMoatShouldStop() const { return root_ == kNone && growing_ == 1; }

  std::vector<Vertex> seeds_;
  ChainId root_ = kNone;
  /// For each chain, when its prizes run out, or kStopped.
  std::vector<double> spentAt_;
  DueTimes due_;
  Index growing_ = 0;
};

}  // namespace prizeforest
