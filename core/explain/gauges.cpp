#include "explain/gauges.h"

#include <algorithm>
#include <utility>

#include "tightness/tightest_family.h"

namespace prizeforest {
namespace {

class GaugeReader {
 public:
  GaugeReader(const Problem& problem, const Instant& instant)
      : original_(problem, instant.root), unpaid_(original_) {
    for (const std::vector<Vertex>& set : instant.paid) unpaid_.pay(original_.describe(set));
    for (Index i = 0; i < sizeOf(instant.moats); ++i) {
      if (instant.y[i] > 0) addMoat(i, original_.describe(instant.moats[i]), instant.y[i]);
    }
    for (const Group& group : groups_) sets_.push_back({&group.set, group.y});
  }

  Gauge forDemand(DemandId demand) const {
    if (isRequired(demand)) return {{}, 0, kInfinity};
    return tightestWith({{{}, {demand}}});
  }

  Gauge forRule(const Rule& rule) const {
    std::vector<VertexSet> givenUp;
    for (const Member& member : rule.members) {
      if (member.weight <= 0) continue;
      VertexSet set = formOf(rule) == Form::kEntropy
                          ? original_.describe(std::vector{member.vertex()})
                          : VertexSet{{}, {member.demand()}};
      std::erase_if(set.splits, [&](DemandId demand) { return isRequired(demand); });
      givenUp.push_back(std::move(set));
    }
    return tightestWith(givenUp);
  }

 private:
  /// Moats with the same terminals, which no penalty can tell apart.
  struct Group {
    VertexSet set;
    double y = 0;
    std::vector<Index> moats = {};
  };

  bool isRequired(DemandId demand) const { return original_.demands()[demand].required(); }

  void addMoat(Index moat, VertexSet set, double y) {
    if (std::any_of(set.splits.begin(), set.splits.end(),
                    [&](DemandId d) { return isRequired(d); }))
      return;
    std::sort(set.terminals.begin(), set.terminals.end());
    auto group = std::find_if(groups_.begin(), groups_.end(),
                              [&](const Group& g) { return g.set.terminals == set.terminals; });
    if (group == groups_.end()) group = groups_.insert(group, {std::move(set)});
    group->y += y;
    group->moats.push_back(moat);
  }

  Gauge tightestWith(const std::vector<VertexSet>& givenUp) const {
    Gauge gauge;
    MarginalPenalty rest = unpaid_;
    for (const VertexSet& set : givenUp) gauge.penalty += rest.pay(set);
    if (gauge.penalty == 0) return gauge;
    for (const Index i : mostViolatedFamily(rest, sets_)) {
      gauge.penalty += rest.pay(groups_[i].set);
      gauge.y += groups_[i].y;
      gauge.family.insert(gauge.family.end(), groups_[i].moats.begin(), groups_[i].moats.end());
    }
    std::sort(gauge.family.begin(), gauge.family.end());
    return gauge;
  }

  Penalty original_;
  MarginalPenalty unpaid_;
  std::vector<Group> groups_;
  std::vector<GrownSet> sets_;
};

}  // namespace

Gauges readGauges(const Problem& problem, const Instant& instant) {
  const GaugeReader reader(problem, instant);
  Gauges gauges;
  for (DemandId id = 0; id < sizeOf(problem.demands); ++id)
    gauges.demands.push_back(reader.forDemand(id));
  for (const Rule& rule : problem.rules) gauges.rules.push_back(reader.forRule(rule));
  return gauges;
}

}  // namespace prizeforest
