// The element's attributes and types.

export { type PrizeForestElement, type ExerciseReport } from "../element.ts";
export { checkExerciseSize } from "../formats/embed/exercise-size.ts";
export {
  type Settings,
  HEIGHTS,
  type Mode,
  modeOf,
  checkSettings,
  taskOf,
  SETTINGS,
  type Task,
} from "../formats/embed/settings.ts";
