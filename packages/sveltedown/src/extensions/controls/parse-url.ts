/** Safari has `URL.canParse` only from version 17, and `URL.parse` from 18. */
export function parseUrl(text: string, base?: string): URL | undefined {
  try {
    return new URL(text, base);
  } catch {
    return undefined;
  }
}
