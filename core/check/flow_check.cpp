#include "check/flow_check.h"

#include <algorithm>

#include "check/literal_penalty.h"
#include "check/literal_rules.h"

namespace prizeforest::check {
namespace {

/// Edmonds-Karp. Node 0 is the sink.
class Network {
 public:
  Index addNode() {
    out_.emplace_back();
    return sizeOf(out_) - 1;
  }

  void link(Index from, Index to, double capacity) {
    out_[from].push_back(sizeOf(links_));
    links_.push_back({to, capacity});
    out_[to].push_back(sizeOf(links_));
    links_.push_back({from, 0});
  }

  /// Returns what is left.
  double send(Index source, double amount) {
    while (amount > 0) {
      const std::vector<Index> path = shortestPath(source);
      if (path.empty()) break;
      double sent = amount;
      for (const Index link : path) sent = std::min(sent, links_[link].room);
      for (const Index link : path) {
        links_[link].room -= sent;
        links_[link ^ 1U].room += sent;
      }
      amount -= sent;
    }
    return amount;
  }

 private:
  struct Link {
    Index to;
    double room;
  };

  std::vector<Index> shortestPath(Index source) const {
    std::vector<Index> cameBy(out_.size(), kNone);
    std::vector<Index> queue{source};
    for (Index next = 0; next < sizeOf(queue) && cameBy[0] == kNone; ++next) {
      for (const Index link : out_[queue[next]]) {
        const auto [to, room] = links_[link];
        if (room <= 0 || to == source || cameBy[to] != kNone) continue;
        cameBy[to] = link;
        queue.push_back(to);
      }
    }
    std::vector<Index> path;
    for (Index link = cameBy[0]; link != kNone; link = cameBy[links_[link ^ 1U].to])
      path.push_back(link);
    return path;
  }

  std::vector<std::vector<Index>> out_{1};
  std::vector<Link> links_;
};

/// Demand d is node d + 1.
void addRule(Network& network, const Rule& rule) {
  for (const CappedTerm& term : literalTerms(rule).value_or(std::vector<CappedTerm>())) {
    const Index node = network.addNode();
    network.link(node, 0, term.cap);
    for (const auto& [demand, weight] : term.members) network.link(demand + 1, node, weight);
  }
}

}  // namespace

bool flowDecides(const Problem& problem) {
  const auto isCapped = [](const Rule& rule) { return literalTerms(rule).has_value(); };
  return !problem.oracle && std::all_of(problem.rules.begin(), problem.rules.end(), isCapped);
}

double unroutedY(const Problem& problem, Vertex root, const Family& sets,
                 const std::vector<double>& y) {
  Network network;
  for (const Demand& demand : problem.demands) network.link(network.addNode(), 0, demand.penalty);
  for (const Rule& rule : problem.rules) addRule(network, rule);

  double left = 0;
  for (Index set = 0; set < sizeOf(sets); ++set) {
    const Index node = network.addNode();
    const std::vector<bool> splits = unmetDemands(problem, root, {sets[set]});
    for (DemandId demand = 0; demand < sizeOf(splits); ++demand) {
      if (splits[demand]) network.link(node, demand + 1, kInfinity);
    }
    left += network.send(node, y[set]);
  }
  return left;
}

}  // namespace prizeforest::check
