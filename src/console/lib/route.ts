import { useEffect, useState } from 'preact/hooks';

export function link(...parts: readonly (string | number)[]): string {
  return `#/${parts.map(encodeURIComponent).join('/')}`;
}

export function goTo(...parts: readonly (string | number)[]): void {
  location.hash = link(...parts);
}

function currentRoute(): string[] {
  try {
    return location.hash.slice(2).split('/').filter(Boolean).map(decodeURIComponent);
  } catch {
    return ['malformed'];
  }
}

export function useRoute(): readonly string[] {
  const [route, setRoute] = useState(currentRoute);
  useEffect(() => addEventListener('hashchange', () => setRoute(currentRoute())), []);
  return route;
}
