import { useRef } from "preact/hooks";
import { countOf, nameOf, positionOf } from "../core/points";
import type { Position } from "../core/types";
import { Picture } from "../picture/Picture";
import { toScreen, toTidyWorld } from "../picture/view";
import { Button } from "../ui/Button";
import { counted } from "../ui/numbers";
import { type Tool, toolsOf, type Tour } from "./tour";

const TOOLS: Record<Tool, { label: string; hint: string }> = {
  add: { label: "Add", hint: "Click to add a point, or drag one" },
  erase: { label: "Erase", hint: "Click a point to remove it" },
  pair: { label: "Pair", hint: "Pick two points to see their path" },
  face: { label: "Face", hint: "Click a face to see it alone" },
  source: { label: "Stretch from", hint: "Pick a point to colour the rest by stretch" },
};

/** In pixels: a key's move of a point, and of the view. */
const [NUDGE, PAN] = [8, 60];
const ARROWS: Record<string, Position> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** Does what a key means in the picture, and says whether it meant anything. */
function press(tour: Tour, event: KeyboardEvent, gesture: object) {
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

/** The picture, with its tools. */
export function Easel({ tour }: { tour: Tour }) {
  const { app, pipeline, settings } = tour;
  const { workspace } = app;
  const nudges = useRef({});
  const [points, scene, tool] = [workspace.points.value, tour.scene.value, tour.tool.value];
  const [first, selected] = [tour.firstPick.value, tour.selected.value];
  const sameSet = pipeline.answer.value?.question.problem.points.lineage === points.lineage;
  const widens = (scene?.widen ?? 1) !== 1;
  const hint =
    first !== null
      ? "Now pick the second point"
      : selected !== null
        ? `Point ${nameOf(points, selected)} is selected`
        : TOOLS[tool].hint;

  return (
    <div class="easel" data-tool={tool}>
      <div class="toolbar">
        <div role="group" aria-label="Tools" class="tools">
          {toolsOf(settings.stage).map((name) => (
            <Button
              key={name}
              icon={name}
              label={TOOLS[name].label}
              worded
              aria-pressed={name === tool}
              onClick={() => tour.chooseTool(name)}
            />
          ))}
        </div>
        <p class="hint" aria-live="polite">
          {hint}
        </p>
        <div role="group" aria-label="View" class="viewing">
          {widens && (
            <Button
              icon="widen"
              label="Widen"
              worded
              aria-pressed={settings.widen}
              onClick={() => tour.set({ widen: !settings.widen })}
            />
          )}
          <Button
            icon="labels"
            label="Labels"
            worded
            aria-pressed={settings.labels}
            onClick={() => tour.set({ labels: !settings.labels })}
          />
          <Button
            icon="undo"
            label="Undo"
            aria-disabled={!workspace.canUndo.value}
            onClick={() => workspace.undo()}
          />
          <Button
            icon="redo"
            label="Redo"
            aria-disabled={!workspace.canRedo.value}
            onClick={() => workspace.redo()}
          />
          <Button
            class="tool zoom"
            icon="minus"
            label="Zoom out"
            onClick={() => tour.board.current?.zoom(1 / 1.5)}
          />
          <Button
            class="tool zoom"
            icon="plus"
            label="Zoom in"
            onClick={() => tour.board.current?.zoom(1.5)}
          />
          <Button icon="fit" label="Fit" onClick={() => tour.fit()} />
        </div>
      </div>
      <div class="sheet">
        <Picture
          label={`${scene?.title ?? "Picture"}: ${counted(countOf(points), "point")}. Comma and full stop select a point.`}
          boardRef={tour.board}
          catalog={app.core.catalog}
          scene={sameSet ? scene : null}
          points={points}
          stale={pipeline.sceneIsStale.value}
          pending={pipeline.sceneIsPending.value}
          camera={settings.camera}
          widened={settings.widen}
          hidden={settings.hidden}
          theme={app.theme.value}
          emphasis={app.emphasis.value}
          lit={tour.lit.value}
          trace={tour.trace.value}
          ringed={[first, selected].filter((point) => point !== null)}
          inText={settings.embed}
          onCamera={(camera) => tour.set({ camera })}
          onDrag={(point, position, gesture) => workspace.move(point, position, gesture)}
          onTap={(point, position) => tour.apply(point, position)}
          onDismiss={(point) => workspace.remove(point)}
          onBlur={() => (tour.selected.value = null)}
          onKeyDown={(event) => {
            if (!(event.key in ARROWS)) nudges.current = {};
            if (press(tour, event, nudges.current)) event.preventDefault();
          }}
        />
        {scene && widens && settings.widen && (
          <p class="badge">
            Widened: x is stretched {scene.widen.toFixed(1)} times, so lengths and angles are not
            true
          </p>
        )}
      </div>
    </div>
  );
}
