#include "search/tree/tree_edit.h"

#include <algorithm>

namespace prizeforest {

TreeEdit::TreeEdit(TreeWorkspace& space, const Tree& tree)
    : space_(space), tree_(tree), touched_(tree.edges.size() + 1), cut_(touched_) {
  space.forest.layOut(tree.edges, tree.anchor);
}

bool TreeEdit::isKey(Place place) const {
  const RootedForest& forest = space_.forest;
  return place == 0 || !forest.hasOneChild(place) ||
         space_.prizeAt(place) > std::min(forest[place].cost, forest[place + 1].cost);
}

void TreeEdit::cut(Place place) {
  cut_[place] = true;
  touch(place);
}

Tree TreeEdit::result() {
  if (added_.empty()) return tree_;
  for (Place place = 1; place < space_.forest.size(); ++place) {
    if (!cut_[place]) added_.push_back(space_.forest[place].edge);
  }
  return prune(space_, added_, tree_.anchor);
}

}  // namespace prizeforest
