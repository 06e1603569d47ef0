#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "tightness/flow_network.h"

namespace prizeforest {

/// Finds a shortest path from a chain to the sink, or all that the chain can reach.
class BreadthSearch {
 public:
  using Node = FlowNetwork::Node;

  enum class Outcome : std::uint8_t { kPath, kNoPath, kOutOfWork };

  explicit BreadthSearch(FlowNetwork& network) : network_(network) {}

  /// Looks at about `work` hops at most.
  Outcome run(ChainId from, double now, std::int64_t work);

  /// After kPath.
  void readPath(FlowNetwork::Path& path) const;
  /// After kNoPath.
  std::span<const Node> reached() const { return reached_; }

  /// After kPath, and once the flow no longer changes: later searches may end on this path.
  void trustPath();

 private:
  struct Visit {
    Index search = 0;
    Node from = kNone;
    RisingFlow::Step by = kNone;
    bool trusted = false;
  };

  /// Many chains share a page of the ledger, and a search should read it only once.
  struct PageCursor {
    Index search = 0;
    SplitLedger::Snapshot read;
    /// The entry that last led to the sink. Those before it are likely to be used up.
    Index lastFound = 0;
  };

  /// These two return whether the search is over.
  bool visit(Node from, const FlowNetwork::Hop& hop, double now);
  bool visitSplitDemands(Node chain, double now);

  FlowNetwork& network_;
  std::vector<Visit> visits_;
  std::vector<PageCursor> cursors_;
  Index searchCount_ = 0;
  std::int64_t workLeft_ = 0;
  std::vector<Node> reached_;
};

}  // namespace prizeforest
