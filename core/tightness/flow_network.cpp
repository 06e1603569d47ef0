#include "tightness/flow_network.h"

#include <algorithm>

namespace prizeforest {

FlowNetwork::FlowNetwork(const MarginalPenalty& penalty)
    : nodes_(penalty.original().demands().size() + penalty.original().terms().size()),
      ledger_(penalty) {
  const Penalty& original = penalty.original();
  const Node firstTerm = sizeOf(original.demands());
  for (Node node = 0; node < size(); ++node) {
    const bool isDemand = node < firstTerm;
    nodes_[node].toSink = flow_.addArc(isDemand ? original.ownPenalty(DemandId(node))
                                                : penalty.roomLeft(node - firstTerm));
  }
  for (DemandId demand = 0; demand < firstTerm; ++demand) {
    if (penalty.isPaid(demand)) continue;
    for (const auto& [term, weight] : original.memberships(demand).terms) {
      link(demand, firstTerm + term, weight);
    }
  }
}

void FlowNetwork::link(Node demand, Node term, double capacity) {
  const RisingFlow::Step step = flow_.addArc(capacity);
  nodes_[demand].hops.push_back({term, step});
  nodes_[term].hops.push_back({demand, RisingFlow::reverse(step)});
}

FlowNetwork::Term FlowNetwork::addTerm(std::span<const Member> members) {
  const Term term{flow_.addArc(0)};
  nodes_.push_back({.toSink = term.first});
  for (const Member& member : members) link(member.id, size() - 1, 0);
  return term;
}

ChainId FlowNetwork::addChain(const SplitLedger::Snapshot& splits) {
  chainNodes_.push_back(size());
  nodes_.push_back({.chain = sizeOf(splits_)});
  splits_.push_back(splits);
  return sizeOf(splits_) - 1;
}

// Parallel arcs do no harm, so only the demand's latest few are searched for one to use again.
RisingFlow::Step FlowNetwork::arcFromChain(Node chain, Node demand) {
  constexpr Index kLatest = 4;
  std::vector<Hop>& hops = nodes_[demand].hops;
  for (Index age = 1; age <= std::min(kLatest, sizeOf(hops)); ++age) {
    const Hop& back = hops[hops.size() - age];
    if (back.to == chain) return RisingFlow::reverse(back.step);
  }
  const RisingFlow::Step step = flow_.addArc(kInfinity);
  hops.push_back({chain, RisingFlow::reverse(step)});
  return step;
}

void FlowNetwork::pour(const Path& path, double now) {
  steps_.assign(1, nodes_[path.back().to].toSink);
  for (Index i = 1; i < sizeOf(path); ++i) {
    steps_.push_back(path[i].step != kNone ? path[i].step
                                           : arcFromChain(path[i - 1].to, path[i].to));
  }
  flow_.pour(chainAt(path.front().to), steps_, now);
}

}  // namespace prizeforest
