#pragma once

#include <optional>

#include "lp/penalty_model.h"
#include "lp/tree_blocks.h"
#include "lp/undirected_cuts.h"

namespace prizeforest {

/// A problem as a program, with a search for the cuts that given values break.
class Formulation {
 public:
  // Both throw a Refusal if the program would be too large.

  /// A column for each edge, and the undirected cuts. Solutions that cost `ceiling` or more may be
  /// undercharged.
  Formulation(const Problem& problem, Vertex root, double ceiling);
  /// With TreeBlocks, for the solutions that are cheaper than `guide`. This relaxation is nearly
  /// always whole. Balance demands keep their undirected cuts.
  Formulation(const Problem& problem, const Solution& guide);
  Formulation(const Formulation&) = delete;

  Program& program() { return program_; }
  /// Empty only if the values break no row, or the time is up.
  std::vector<Row> separate(Values values, Monitor& monitor);
  /// How much of each edge is built.
  std::vector<double> fractions(Values values) const;

  /// See TreeBlocks.
  double price(Values duals, Monitor& monitor) {
    return trees_ ? trees_->price(duals, monitor) : 0;
  }
  std::vector<Row> seed(Monitor& monitor) {
    CutList cuts{monitor};
    if (trees_) trees_->seed(cuts);
    return std::move(cuts.rows);
  }
  std::vector<Row> wake(Values values) {
    return trees_ ? trees_->wake(values) : std::vector<Row>{};
  }

 private:
  Formulation(const Problem& problem, Vertex root, double ceiling, bool hasPlainEdges);

  const Problem& problem_;
  Vertex root_;
  Program program_;
  PenaltyModel penalty_;
  EdgeColumns edgeColumns_;
  UndirectedCuts undirected_;
  std::optional<TreeBlocks> trees_;
};

}  // namespace prizeforest
