#pragma once

#include <vector>

#include "bounds/tree_classes.h"
#include "lp/directed_tree.h"
#include "model/solution.h"

namespace prizeforest {

/// The trees of a forest in a program: one DirectedTree for each class of
/// bounds/tree_classes.h. A demand joins one tree, up to that of its own class, or goes
/// unmet.
///
/// Few classes matter. So a tree lies dormant, without its rows, for as long as dual ascent shows
/// that it could not profit from the demands' dual values.
class TreeBlocks {
 public:
  /// The trees of `guide` are awake from the start.
  TreeBlocks(const Problem& problem, const Solution& guide, EdgeColumns& edgeColumns,
             Program& program);
  TreeBlocks(const TreeBlocks&) = delete;

  /// Gives each tree that has just woken the cuts of a dual ascent, which spare it most rounds.
  void seed(CutList& cuts);
  void separate(Values values, double creep, CutList& cuts) const;

  /// Given a dual value for each row: the most by which the dormant trees could lower the bound.
  double price(Values duals, Monitor& monitor);

  /// Wakes the trees that these values and the last prices call for, and returns their rows.
  std::vector<Row> wake(Values values);

 private:
  struct Block {
    /// Several for a free root.
    std::span<const TreeClass> classes;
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
  /// For each demand, its last dual value, or before the first a guess.
  std::vector<double> prices_;
  TreeClasses classes_;
  /// For each tree, where its classes begin, and then their end.
  std::vector<Index> firstClasses_;
  std::vector<Service> services_;
  std::vector<Block> trees_;
  /// The trees that have woken since the last `seed`.
  std::vector<Index> unseeded_;
};

}  // namespace prizeforest
