import { useLayoutEffect } from 'react'
import type { Theme } from '../../src/protocol/state.ts'

/** Sets `data-theme` on the page to `light` or `dark`, and follows the system if asked to. */
export function useTheme(theme: Theme): void {
  useLayoutEffect(() => {
    const prefersDark = matchMedia('(prefers-color-scheme: dark)')
    function apply(): void {
      const ofSystem = prefersDark.matches ? 'dark' : 'light'
      document.documentElement.dataset.theme = theme === 'system' ? ofSystem : theme
    }
    apply()
    prefersDark.addEventListener('change', apply)
    return () => prefersDark.removeEventListener('change', apply)
  }, [theme])
}
