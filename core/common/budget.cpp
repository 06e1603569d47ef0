#include "common/budget.h"

namespace prizeforest {

void Budget::poll() {
  constexpr Steps kStepsBetweenPolls = 500'000;
  nextPoll_ = spent_ + kStepsBetweenPolls;
  if (timeIsUp_ || spent_ >= total_) return;
  monitor_.onProgress(phase_, static_cast<double>(spent_) / static_cast<double>(total_));
  timeIsUp_ = monitor_.timeIsUp();
}

}  // namespace prizeforest
