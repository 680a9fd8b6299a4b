import type { RefObject } from "preact";
import { useApp } from "../app";
import type { Board } from "../picture/board";
import { Button } from "./Button";
import { useKeys } from "./events";

const ZOOM_STEP = 1.5;

interface ViewButtonsProps {
  /** They share one camera. */
  boards: RefObject<Board | null>[];
  worded?: boolean;
}

/** The buttons, and their keys, that go with any picture of the user's points. */
export function ViewButtons({ boards, worded }: ViewButtonsProps) {
  const { workspace } = useApp();
  const labels = workspace.setting("labels");
  const switchLabels = () => workspace.set({ labels: !workspace.setting("labels") });
  const zoomIn = () => boards[0]?.current?.zoom(ZOOM_STEP);
  const zoomOut = () => boards[0]?.current?.zoom(1 / ZOOM_STEP);
  function fit() {
    workspace.set({ camera: null });
    for (const board of boards) board.current?.refit();
  }
  useKeys({ "+": zoomIn, "=": zoomIn, "-": zoomOut, "0": fit, l: switchLabels });
  return (
    <>
      <Button
        icon="labels"
        label="Labels"
        worded={worded}
        aria-pressed={labels}
        onClick={switchLabels}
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
      <Button class="tool zoom" icon="minus" label="Zoom out" onClick={zoomOut} />
      <Button class="tool zoom" icon="plus" label="Zoom in" onClick={zoomIn} />
      <Button icon="fit" label="Fit" onClick={fit} />
    </>
  );
}
