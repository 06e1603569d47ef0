#include "tightness/breadth_search.h"

#include <algorithm>

namespace prizeforest {

BreadthSearch::Outcome BreadthSearch::run(ChainId from, double now, std::int64_t work) {
  visits_.resize(network_.size());
  cursors_.resize(network_.ledger().pageCount());
  ++searchCount_;
  workLeft_ = work;
  reached_.clear();
  bool over = visit(kNone, {network_.nodeOf(from)}, now);
  for (Index next = 0; !over && next < sizeOf(reached_); ++next) {
    const Node node = reached_[next];
    over = network_.isChain(node)
               ? visitSplitDemands(node, now)
               : network_.anyHop(node, [&](const auto& hop) { return visit(node, hop, now); });
  }
  return !over ? Outcome::kNoPath : workLeft_ < 0 ? Outcome::kOutOfWork : Outcome::kPath;
}

bool BreadthSearch::visit(Node from, const FlowNetwork::Hop& hop, double now) {
  if (--workLeft_ < 0) return true;
  if (hop.to == kNone || visits_[hop.to].search == searchCount_ || !network_.isOpen(hop, now))
    return false;
  Visit& state = visits_[hop.to];
  state = {searchCount_, from, hop.step, state.trusted};
  reached_.push_back(hop.to);
  return state.trusted || network_.drains(hop.to, now);
}

bool BreadthSearch::visitSplitDemands(Node chain, double now) {
  const SplitLedger& ledger = network_.ledger();
  const SplitLedger::Snapshot& splits = network_.splitsOf(network_.chainAt(chain));
  PageCursor& cursor = cursors_[splits.page];
  const auto endsAt = [&](Index entry) {
    if (entry >= splits.opened || !visit(chain, {ledger.demandAt(splits, entry)}, now))
      return false;
    cursor.lastFound = entry;
    return true;
  };

  if (cursor.search != searchCount_) {
    cursor.search = searchCount_;
    const Index first = cursor.lastFound < splits.opened ? cursor.lastFound : 0;
    for (Index i = first; i < first + splits.opened; ++i) {
      if (endsAt(i < splits.opened ? i : i - splits.opened)) return true;
    }
  } else {
    // Only the entries that opened since the state last read, or closed before it, can be new.
    const SplitLedger::Snapshot& read = cursor.read;
    for (Index entry = read.opened; entry < splits.opened; ++entry) {
      if (endsAt(entry)) return true;
    }
    for (Index closing = splits.closed; closing < read.closed; ++closing) {
      if (endsAt(ledger.closedEntry(splits.page, closing))) return true;
    }
    if (splits.closed == read.closed && splits.opened < read.opened) return false;
  }
  cursor.read = splits;
  return false;
}

void BreadthSearch::readPath(FlowNetwork::Path& path) const {
  path.clear();
  for (Node node = reached_.back(); node != kNone; node = visits_[node].from) {
    path.push_back({node, visits_[node].by});
  }
  std::reverse(path.begin(), path.end());
}

void BreadthSearch::trustPath() {
  for (Node node = reached_.back(); node != kNone; node = visits_[node].from) {
    visits_[node].trusted = true;
  }
}

}  // namespace prizeforest
