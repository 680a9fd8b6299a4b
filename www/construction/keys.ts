// The keys that work while the picture has the focus.

import { countOf, positionOf } from "../core/points";
import { toScreen, toTidyWorld } from "../picture/view";
import { ARROWS } from "../ui/events";
import type { Tour } from "./tour";

/** In pixels: a key's move of a point, and of the view. */
const [NUDGE, PAN] = [8, 60];

/** Does what a key means in the picture, and says whether it meant anything. */
export function press(tour: Tour, event: KeyboardEvent, gesture: object) {
  const { workspace } = tour.app;
  const board = tour.board.current!;
  const [points, selected] = [workspace.points.value, tour.selected.value];
  const count = countOf(points);
  const middle = toTidyWorld(board.view, [board.view.width / 2, board.view.height / 2]);
  const arrow = event.shiftKey ? ARROWS[event.key] : undefined;

  if (event.ctrlKey || event.metaKey || event.altKey) return false;
  if (event.key === "." && count) tour.selected.value = ((selected ?? -1) + 1) % count;
  else if (event.key === "," && count) tour.selected.value = ((selected ?? 0) + count - 1) % count;
  else if (event.key === "a" && count < tour.app.core.catalog.maxPoints) {
    workspace.add(middle);
    tour.selected.value = count;
  } else if (selected === null) {
    if (arrow) board.move([PAN * arrow[0], PAN * arrow[1]], [0, 0], 1);
    else if (event.key === "Enter") tour.apply(null, middle);
    else return false;
  } else if (arrow) {
    const [x, y] = toScreen(board.view, positionOf(points, selected));
    workspace.move(
      selected,
      toTidyWorld(board.view, [x + NUDGE * arrow[0], y + NUDGE * arrow[1]]),
      gesture,
    );
  } else if (event.key === "Enter") tour.apply(selected, positionOf(points, selected));
  else if (event.key === "Delete" || event.key === "Backspace") workspace.remove(selected);
  else if (event.key === "Escape") tour.selected.value = null;
  else return false;
  return true;
}
