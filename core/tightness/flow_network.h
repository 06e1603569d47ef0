#pragma once

#include <vector>

#include "penalty/marginal_penalty.h"
#include "tightness/rising_flow.h"
#include "tightness/split_ledger.h"
#include "tightness/tightness.h"

namespace prizeforest {

/// For a capped sum, the family constraints hold exactly if all y can flow to the sink:
///
///     chain  ->  demand that it splits  ->  term  ->  sink
///                    `------ own penalty ------------^
///
/// The arcs out of a chain are read from the ledger, and made only when they carry flow.
class FlowNetwork {
 public:
  /// The demands come first.
  using Node = Index;

  struct Hop {
    Node to = kNone;
    /// kNone from a chain to a demand, which is always open.
    RisingFlow::Step step = kNone;
  };

  /// From a chain to a node that drains. The first hop leads to the chain itself.
  using Path = std::vector<Hop>;

  explicit FlowNetwork(const MarginalPenalty& penalty);

  /// Arc 0 leads to the sink, and arc 1 + i from member i.
  struct Term {
    RisingFlow::Step first = kNone;

    RisingFlow::Step arc(Index place) const { return first + 2 * place; }
  };

  /// Its arcs have no capacity yet.
  Term addTerm(std::span<const Member> members);
  ChainId addChain(const SplitLedger::Snapshot& splits);

  Index size() const { return sizeOf(nodes_); }
  Node nodeOf(ChainId chain) const { return chainNodes_[chain]; }
  ChainId chainAt(Node node) const { return nodes_[node].chain; }
  bool isChain(Node node) const { return nodes_[node].chain != kNone; }
  const SplitLedger::Snapshot& splitsOf(ChainId chain) const { return splits_[chain]; }

  SplitLedger& ledger() { return ledger_; }
  RisingFlow& flow() { return flow_; }

  /// A tight node has no path to the sink, and never will.
  bool isTight(Node node) const { return nodes_[node].tight; }
  void setTight(Node node) { nodes_[node].tight = true; }

  /// Whether the node's own arc to the sink has room.
  bool drains(Node node, double now) const {
    return !isChain(node) && flow_.isOpen(nodes_[node].toSink, now);
  }

  bool isOpen(const Hop& hop, double now) const {
    return !isTight(hop.to) && (hop.step == kNone || flow_.isOpen(hop.step, now));
  }

  /// Calls `stopsAt` for the hops out of a demand or a term, open or not, until it returns true.
  template <class StopsAt>
  bool anyHop(Node node, StopsAt stopsAt) {
    std::vector<Hop>& hops = nodes_[node].hops;
    for (Index i = sizeOf(hops); i-- > 0;) {
      if (isTight(hops[i].to) || (isChain(hops[i].to) && flow_.isUnused(hops[i].step))) {
        // It will not be needed: a chain that pours here again gets a new arc.
        hops[i] = hops.back();
        hops.pop_back();
      } else if (stopsAt(hops[i])) {
        return true;
      }
    }
    return false;
  }

  void pour(const Path& path, double now);

 private:
  struct NodeState {
    std::vector<Hop> hops = {};
    RisingFlow::Step toSink = kNone;
    ChainId chain = kNone;
    bool tight = false;
  };

  void link(Node demand, Node term, double capacity);
  RisingFlow::Step arcFromChain(Node chain, Node demand);

  std::vector<NodeState> nodes_;
  std::vector<Node> chainNodes_;
  std::vector<SplitLedger::Snapshot> splits_;
  SplitLedger ledger_;
  RisingFlow flow_;
  std::vector<RisingFlow::Step> steps_;
};

}  // namespace prizeforest
