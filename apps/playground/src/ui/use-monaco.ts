import { useEffect, useLayoutEffect, useState } from 'preact/hooks'
import type { Theme } from './use-theme'

/** The editor's code, once it has loaded. */
export type Monaco = typeof import('../editor/monaco')

/** Loads the editor's code, and keeps its colours in step with the page's. */
export function useMonaco(theme: Theme, onFailure: () => void): Monaco | undefined {
  const [monaco, setMonaco] = useState<Monaco>()
  useEffect(() => {
    import('../editor/monaco').then(setMonaco, onFailure)
  }, [])
  useLayoutEffect(() => monaco?.followPageTheme(), [monaco, theme])
  return monaco
}
