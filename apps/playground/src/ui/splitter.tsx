import type { JSX } from 'preact'
import { useLayoutEffect, useRef, useState } from 'preact/hooks'

const MIN = 20
const MAX = 80
const STEPS: Record<string, number> = { ArrowLeft: -2, ArrowUp: -2, ArrowRight: 2, ArrowDown: 2 }

/** A divider to drag, or to move with the arrow keys. It sets `--split-x` or `--split-y` on its parent. */
export function Splitter({ axis, label, initial }: { axis: 'x' | 'y'; label: string; initial: number }): JSX.Element {
  const element = useRef<HTMLHRElement>(null)
  const [percent, setPercent] = useState(initial)
  const move = (to: number): void => setPercent(Math.min(Math.max(to, MIN), MAX))
  useLayoutEffect(() => element.current?.parentElement?.style.setProperty(`--split-${axis}`, `${percent}%`), [percent])

  function drag({ pointerId, clientX, clientY }: PointerEvent): void {
    const box = element.current?.parentElement?.getBoundingClientRect()
    if (!box || !element.current?.hasPointerCapture(pointerId)) return
    move(100 * (axis === 'x' ? (clientX - box.left) / box.width : (clientY - box.top) / box.height))
  }

  return (
    <hr
      ref={element}
      class={`splitter splitter-${axis}`}
      tabIndex={0}
      aria-label={label}
      aria-orientation={axis === 'x' ? 'vertical' : 'horizontal'}
      aria-valuenow={Math.round(percent)}
      aria-valuemin={MIN}
      aria-valuemax={MAX}
      onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
      onPointerMove={drag}
      onDblClick={() => move(initial)}
      onKeyDown={({ key }) => move(percent + (STEPS[key] ?? 0))}
    />
  )
}
