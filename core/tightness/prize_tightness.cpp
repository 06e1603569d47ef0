#include "tightness/prize_tightness.h"

#include <algorithm>

namespace prizeforest {

PrizeTightness::PrizeTightness(const Prizes& prizes) {
  for (Vertex v = 0; v < sizeOf(prizes.prize); ++v) {
    if (v == prizes.root) {
      root_ = start(0);
    } else if (prizes.prize[v] > 0) {
      start(prizes.prize[v]);
    } else {
      continue;
    }
    seeds_.push_back(v);
  }
}

ChainId PrizeTightness::start(double spentAt) {
  const ChainId chain = sizeOf(spentAt_);
  spentAt_.push_back(spentAt);
  due_.set(chain, spentAt);
  ++growing_;
  return chain;
}

void PrizeTightness::stop(ChainId chain) {
  if (spentAt_[chain] == kStopped) return;
  spentAt_[chain] = kStopped;
  due_.set(chain, kInfinity);
  --growing_;
}

ChainId PrizeTightness::merge(ChainId a, ChainId b, double now) {
  if (a == root_ || b == root_) {
    stop(a == root_ ? b : a);
    return root_;
  }
  if (spentAt_[a] == kStopped) return b;
  if (spentAt_[b] == kStopped) return a;
  const double spentAt = spentAt_[a] + (spentAt_[b] - now);
  stop(a);
  stop(b);
  return start(spentAt);
}

double PrizeTightness::firstTightFamilyEvent(double now, double /*horizon*/) {
  return lastMoatShouldStop() ? now : due_.firstTime();
}

TightFamily PrizeTightness::findTightFamily(double now) {
  TightFamily family;
  if (lastMoatShouldStop()) {
    const auto last = std::find_if(spentAt_.begin(), spentAt_.end(),
                                   [](double time) { return time != kStopped; });
    due_.set(static_cast<ChainId>(last - spentAt_.begin()), now);
  }
  for (ChainId chain = due_.takeDue(now); chain != kNone; chain = due_.takeDue(now)) {
    stop(chain);
    family.chains.push_back(chain);
  }
  return family;
}

}  // namespace prizeforest
