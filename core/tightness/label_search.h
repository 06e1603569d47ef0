#pragma once

#include <cstdint>
#include <vector>

#include "tightness/flow_network.h"

namespace prizeforest {

/// Finds a shortest path by distance labels (Ahuja and Orlin): it walks downhill, and raises a
/// label where it is stuck. What it learns lasts, since no distance to the sink ever falls. That
/// pays where many chains share a large rule, but it cannot tell that there is no path.
class LabelSearch {
 public:
  explicit LabelSearch(FlowNetwork& network) : network_(network) {}

  /// Looks at about `work` hops at most, and says whether it has set `path`.
  bool run(ChainId from, double now, std::int64_t work, FlowNetwork::Path& path);

  /// For when the network has gained room, so that distances may have fallen.
  void forget() { labels_.clear(); }

 private:
  using Node = FlowNetwork::Node;
  using Hop = FlowNetwork::Hop;

  struct Label {
    /// At most the number of hops to a node that drains; kNone if there is no way.
    Index distance = 0;
    /// The hops that led downhill when the label was last set. They are taken in turn, so that
    /// the chains spread out and a blocked arc halts few of them.
    std::vector<Hop> downhill;
    Index turn = 0;
  };

  const Hop* nextDownhill(Node node, double now);
  void relabel(Node node, double now);

  FlowNetwork& network_;
  std::vector<Label> labels_;
  std::int64_t workLeft_ = 0;
};

}  // namespace prizeforest
