import type { RefObject } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { Board, type BoardProps } from "./board";
import "./picture.css";

interface PictureProps extends BoardProps {
  /** What a screen reader says of it. */
  label: string;
  /** Is given the board, for zooming and fitting from outside. */
  boardRef?: RefObject<Board | null>;
  onKeyDown?: (event: KeyboardEvent) => void;
  onBlur?: () => void;
}

/** A `Board` that fills its parent, which must be positioned. */
export function Picture({ label, boardRef, onKeyDown, onBlur, ...props }: PictureProps) {
  const host = useRef<HTMLDivElement>(null);
  const own = useRef<Board | null>(null);
  const board = boardRef ?? own;
  useLayoutEffect(() => {
    if (board.current) board.current.update(props);
    else board.current = new Board(host.current!, props);
  });
  useLayoutEffect(
    () => () => {
      board.current?.dispose();
      board.current = null;
    },
    [board],
  );
  const role = onKeyDown ? "application" : "img";
  return (
    <div
      ref={host}
      class="picture"
      role={role}
      aria-label={label}
      tabIndex={onKeyDown && 0}
      onKeyDown={onKeyDown}
      onBlur={onBlur}
    />
  );
}
