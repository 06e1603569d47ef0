#pragma once

#include <span>
#include <vector>

#include "model/ids.h"
#include "tightness/due_times.h"

namespace prizeforest {

/// A flow that changes in continuous time. Each sender pours at rate 1 along a path, until one of
/// the path's steps is blocked: a forward arc is full, or a backward arc is empty.
class RisingFlow {
 public:
  /// Arc a is the step 2a; going back along it is the step 2a + 1.
  using Step = Index;

  /// Returns the forward step.
  Step addArc(double capacity);

  struct Fill {
    double amount = 0;
    double capacity = 0;
  };

  /// These two change an arc, given its forward step, while its senders pour on. `take` removes a
  /// part of it, flow and all, and returns that.
  Fill take(Step step, double part, double now);
  void refit(Step step, Fill fill, double now);

  static Step reverse(Step step) { return step ^ 1U; }

  bool isOpen(Step step, double now) const {
    const Pipe& arc = arcs_[step / 2];
    return step % 2 == 0 ? arc.amountAt(now) < arc.capacity : arc.amountAt(now) > 0;
  }

  /// Whether the step's arc carries nothing and is on no path.
  bool isUnused(Step step) const {
    return arcs_[step / 2].amount == 0 && arcs_[step / 2].rate == 0;
  }

  /// The sender must not be pouring already.
  void pour(Index sender, std::span<const Step> path, double now);
  void halt(Index sender, double now);

  double firstBlockTime() const { return blockTimes_.firstTime(); }

  /// Halts the senders whose paths are blocked now, and appends them.
  void haltBlocked(double now, std::vector<Index>& halted);

 private:
  struct Pipe {
    double capacity = 0;
    /// At the time `since`.
    double amount = 0;
    double since = 0;
    int rate = 0;
    /// Some of them may have moved on.
    std::vector<Index> senders = {};

    double amountAt(double time) const { return amount + rate * (time - since); }
    double blockTime() const;
    /// Exactly the limit if that is reached, so that no tolerance is needed to tell open from
    /// blocked.
    double landedAt(double now) const;
  };

  void changeRate(Step step, int change, double now);

  std::vector<Pipe> arcs_;
  std::vector<std::vector<Step>> paths_;
  DueTimes blockTimes_;
};

}  // namespace prizeforest
