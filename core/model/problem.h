#pragma once

#include <functional>
#include <vector>

#include "model/demand.h"
#include "model/graph.h"
#include "model/rule_kinds.h"

namespace prizeforest {

/// A caller's own penalty on families of vertex sets.
using Oracle = std::function<double(const Family&)>;

struct Problem {
  Graph graph;
  std::vector<Demand> demands;
  std::vector<Rule> rules = {};
  /// kNone leaves the choice to the solver.
  Vertex root = kNone;
  /// May be empty.
  Oracle oracle = {};

  /// The roots that a solver must consider: some optimum uses one of them. That is just kNone
  /// where there is neither a root nor a reach demand.
  std::vector<Vertex> candidateRoots() const;

  /// The vertices that the penalty depends on, each once. Under an oracle, that is all of them.
  std::vector<Vertex> terminals() const;

  bool has(DemandKind kind) const;
  /// Whether every forest that meets the required demands pays no penalty, as they are all there
  /// is.
  bool requiresAll() const;
};

}  // namespace prizeforest
