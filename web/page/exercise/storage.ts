// Short texts in this browser's storage, which may be blocked or full.

export function recall(key: string): string | undefined {
  try {
    return localStorage.getItem(`prize-forest:${key}`) ?? undefined;
  } catch {
    return undefined;
  }
}

/** Returns whether it is stored. */
export function remember(key: string, text: string): boolean {
  try {
    localStorage.setItem(`prize-forest:${key}`, text);
    return true;
  } catch {
    return false;
  }
}

/** Calls back when another tab stores something under the key. Returns the function that ends that. */
export function whenRemembered(key: () => string | undefined, changed: () => void): () => void {
  const listen = (event: StorageEvent): void => {
    if (event.key === `prize-forest:${key()}`) changed();
  };
  addEventListener("storage", listen);
  return () => removeEventListener("storage", listen);
}
