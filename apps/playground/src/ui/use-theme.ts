import { useEffect, useLayoutEffect, useState } from 'preact/hooks'
import { browserStorage } from '../state/drafts'

const KEY = 'modelcast.theme'
const systemIsDark = matchMedia('(prefers-color-scheme: dark)')

/** The page's two looks. */
export type Theme = 'light' | 'dark'

function preferred(): Theme {
  const chosen = browserStorage('localStorage')?.getItem(KEY)
  if (chosen === 'light' || chosen === 'dark') return chosen
  return systemIsDark.matches ? 'dark' : 'light'
}

/** The theme, which is the system's until the user chooses one. */
export function useTheme(): [Theme, (theme: Theme) => void] {
  const [theme, setTheme] = useState(preferred)
  useEffect(() => systemIsDark.addEventListener('change', () => setTheme(preferred())), [])
  useLayoutEffect(() => {
    document.documentElement.dataset.theme = theme
  }, [theme])

  function choose(chosen: Theme): void {
    setTheme(chosen)
    try {
      browserStorage('localStorage')?.setItem(KEY, chosen)
    } catch {
      // With storage full, the choice lasts until the page is closed.
    }
  }
  return [theme, choose]
}
