#pragma once

#include <algorithm>
#include <cstdint>

#include "model/monitor.h"

namespace prizeforest {

/// An amount of work. A step is about what it takes to look at one arc.
using Steps = std::uint64_t;

inline constexpr Steps kEndlessSteps = 1'000'000'000'000'000'000;

/// Counts work against a budget, so that a search ends at the same point on every machine.
class Budget {
 public:
  Budget(Steps total, Monitor& monitor, Phase phase = Phase::kImproving)
      : monitor_(monitor), phase_(phase), total_(total), limit_(total) {}

  void spend(Steps steps) {
    spent_ += steps;
    if (spent_ >= nextPoll_) poll();
  }

  Steps spent() const { return spent_; }
  Steps left() const { return exhausted() ? 0 : limit_ - spent_; }
  Steps partOfLeft(double part) const {
    return static_cast<Steps>(part * static_cast<double>(left()));
  }
  bool exhausted() const { return spent_ >= limit_ || timeIsUp_; }

  /// While it lives, only so many further steps are left.
  class Share {
   public:
    Share(Budget& budget, Steps steps) : budget_(budget), outerLimit_(budget.limit_) {
      budget.limit_ = std::min(outerLimit_, budget.spent_ + std::min(steps, outerLimit_));
    }
    Share(const Share&) = delete;
    Share& operator=(const Share&) = delete;
    ~Share() { budget_.limit_ = outerLimit_; }

   private:
    Budget& budget_;
    Steps outerLimit_;
  };

 private:
  void poll();

  Monitor& monitor_;
  Phase phase_;
  Steps total_;
  Steps limit_;
  Steps spent_ = 0;
  Steps nextPoll_ = 0;
  bool timeIsUp_ = false;
};

}  // namespace prizeforest
