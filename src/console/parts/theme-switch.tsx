import type { VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';

const THEME_ITEM = 'lintel-theme';

/** Follows the system until it is pressed. */
export function ThemeSwitch(): VNode {
  const [chosen, setChosen] = useState(localStorage.getItem(THEME_ITEM));
  const isDark = chosen ? chosen === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches;
  useLayoutEffect(() => {
    if (!chosen) return;
    document.documentElement.style.colorScheme = chosen;
    localStorage.setItem(THEME_ITEM, chosen);
  }, [chosen]);
  return (
    <button
      type="button"
      class="quiet"
      aria-label="Dark theme"
      aria-pressed={isDark}
      onClick={() => setChosen(isDark ? 'light' : 'dark')}
    >
      ◐
    </button>
  );
}
