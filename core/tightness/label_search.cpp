#include "tightness/label_search.h"

#include <algorithm>

namespace prizeforest {
namespace {

/// Nested chains split nearly the same demands, so listing them all would take quadratic space.
constexpr Index kMostHopsKeptForChain = 16;

}  // namespace

bool LabelSearch::run(ChainId from, double now, std::int64_t work, FlowNetwork::Path& path) {
  labels_.resize(network_.size());
  path.assign(1, {network_.nodeOf(from)});
  // A path that goes downhill all the way is no longer than its first label, and so is shortest.
  for (workLeft_ = work; workLeft_ > 0 && labels_[path.front().to].distance != kNone; --workLeft_) {
    const Node node = path.back().to;
    if (network_.drains(node, now)) return true;
    if (const Hop* hop = nextDownhill(node, now)) {
      path.push_back(*hop);
      continue;
    }
    const Index before = labels_[node].distance;
    relabel(node, now);
    if (labels_[node].distance > before && path.size() > 1) path.pop_back();
  }
  return false;
}

const LabelSearch::Hop* LabelSearch::nextDownhill(Node node, double now) {
  Label& label = labels_[node];
  while (!label.downhill.empty()) {
    label.turn = (label.turn + 1) % sizeOf(label.downhill);
    Hop& hop = label.downhill[label.turn];
    if (labels_[hop.to].distance < label.distance && network_.isOpen(hop, now)) return &hop;
    hop = label.downhill.back();
    label.downhill.pop_back();
  }
  return nullptr;
}

void LabelSearch::relabel(Node node, double now) {
  Label& label = labels_[node];
  const Index mostKept = network_.isChain(node) ? kMostHopsKeptForChain : kNone;
  Index least = kNone;
  const auto consider = [&](const Hop& hop) {
    --workLeft_;
    if (hop.to == kNone || labels_[hop.to].distance > least || !network_.isOpen(hop, now))
      return false;
    if (labels_[hop.to].distance < least) label.downhill.clear();
    least = labels_[hop.to].distance;
    if (sizeOf(label.downhill) < mostKept) label.downhill.push_back(hop);
    return false;
  };

  if (network_.isChain(node)) {
    const SplitLedger::Snapshot& splits = network_.splitsOf(network_.chainAt(node));
    for (Index entry = 0; entry < splits.opened; ++entry)
      consider({network_.ledger().demandAt(splits, entry)});
  } else {
    network_.anyHop(node, consider);
  }
  label.distance = least == kNone ? kNone : std::max(label.distance, least + 1);
}

}  // namespace prizeforest
