#pragma once

#include <vector>

#include "improve/bounds/naming.h"
#include "lp/directed_tree.h"
#include "model/solution.h"

namespace prizeforest {

/// The trees of a forest in a program: one DirectedTree for each name of improve/bounds/naming.h.
/// A demand joins one tree, up to that of its own name, or goes unmet.
///
/// Few names matter. So a tree lies dormant, without its rows, for as long as dual ascent shows
/// that it could not profit from the demands' dual values.
class NamedTrees {
 public:
  /// The trees of `guide` are awake from the start.
  NamedTrees(const Problem& problem, const Solution& guide, EdgeColumns& edgeColumns,
             Program& program);
  NamedTrees(const NamedTrees&) = delete;

  void separate(Values values, double creep, CutList& cuts) const;

  /// Given a dual value for each row: the most by which the dormant trees could lower the bound.
  double price(Values duals, Monitor& monitor);

  /// Wakes the trees that these values and the last prices call for, and returns their rows.
  std::vector<Row> wake(Values values);

 private:
  struct NamedTree {
    /// Several for a free root.
    std::span<const TreeName> names;
    DirectedTree arcs;
    Column firstColumn = 0;
    Column endColumn = 0;
    /// Until it wakes.
    std::vector<Row> rows = {};
    bool isAwake = false;
    double profit = 0;
  };

  struct Service {
    /// The last tree that may serve the demand, or kNone if it needs none.
    Index home = kNone;
    /// The sum of all its columns is 1.
    Index row = kNone;
    /// Stands in for the dormant home, at the cost of serving the demand alone. That keeps the
    /// dual values modest.
    Column alone = kNone;
  };

  void findHomes();
  /// No better forest pays `lastResort`, which keeps a branch feasible that needs a dormant tree.
  /// It is 0 if there can be none.
  void addService(DemandId id, double lastResort);
  void addTree(EdgeColumns& edgeColumns);
  std::vector<bool> treesOf(const Solution& guide) const;
  void wakeTree(Index tree, std::vector<Row>& rows);

  const Problem& problem_;
  Program& program_;
  Payers demands_;
  Naming naming_;
  /// For each tree, where its names begin, and then their end.
  std::vector<Index> firstNames_;
  std::vector<Service> services_;
  std::vector<NamedTree> trees_;
};

}  // namespace prizeforest
