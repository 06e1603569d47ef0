#include "tightness/rising_flow.h"

#include <algorithm>
#include <utility>

#include "model/audit.h"

namespace prizeforest {

double RisingFlow::Pipe::blockTime() const {
  if (rate == 0) return kInfinity;
  return since + ((rate > 0 ? capacity : 0) - amount) / rate;
}

double RisingFlow::Pipe::landedAt(double now) const {
  if (blockTime() > endOfInstant(now)) return amountAt(now);
  return rate > 0 ? capacity : 0;
}

RisingFlow::Step RisingFlow::addArc(double capacity) {
  arcs_.push_back({capacity});
  return 2 * (sizeOf(arcs_) - 1);
}

RisingFlow::Fill RisingFlow::take(Step step, double part, double now) {
  const Pipe& arc = arcs_[step / 2];
  const Fill whole{arc.landedAt(now), arc.capacity};
  refit(step, {(1 - part) * whole.amount, (1 - part) * whole.capacity}, now);
  return {part * whole.amount, part * whole.capacity};
}

void RisingFlow::refit(Step step, Fill fill, double now) {
  Pipe& arc = arcs_[step / 2];
  arc.amount = fill.amount;
  arc.capacity = fill.capacity;
  arc.since = now;
  if (arc.rate != 0) blockTimes_.set(step / 2, arc.blockTime());
}

void RisingFlow::pour(Index sender, std::span<const Step> path, double now) {
  if (sender >= sizeOf(paths_)) paths_.resize(sender + 1);
  paths_[sender].assign(path.begin(), path.end());
  for (const Step step : path) {
    changeRate(step, 1, now);
    // An arc without a limit never blocks forwards, so need not know who uses it.
    Pipe& arc = arcs_[step / 2];
    if (step % 2 == 1 || arc.capacity != kInfinity) arc.senders.push_back(sender);
  }
}

void RisingFlow::halt(Index sender, double now) {
  if (sender >= sizeOf(paths_)) return;
  for (const Step step : paths_[sender]) changeRate(step, -1, now);
  paths_[sender].clear();
}

void RisingFlow::changeRate(Step step, int change, double now) {
  Pipe& arc = arcs_[step / 2];
  arc.amount = arc.landedAt(now);
  auditAtMost(arc.amount, arc.capacity, now);
  auditAtMost(0, arc.amount, now);
  arc.since = now;
  arc.rate += step % 2 == 0 ? change : -change;
  blockTimes_.set(step / 2, arc.blockTime());
}

void RisingFlow::haltBlocked(double now, std::vector<Index>& halted) {
  for (Index arc = blockTimes_.takeDue(now); arc != kNone; arc = blockTimes_.takeDue(now)) {
    for (const Index sender : std::exchange(arcs_[arc].senders, {})) {
      const std::vector<Step>& path = paths_[sender];
      if (std::none_of(path.begin(), path.end(), [&](Step step) { return step / 2 == arc; }))
        continue;
      halt(sender, now);
      halted.push_back(sender);
    }
  }
}

}  // namespace prizeforest
