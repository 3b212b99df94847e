/** Answers a copy event with `formats`, which holds a text for each media type. */
export function fillClipboard(event: ClipboardEvent, formats: Record<string, string>): void {
  for (const [type, text] of Object.entries(formats)) event.clipboardData?.setData(type, text);
  event.preventDefault();
}

/** Pages on plain HTTP and most frames have no clipboard API, but may still run the command. */
export function copyByCommand(formats: Record<string, string>): boolean {
  const fill = (event: ClipboardEvent) => fillClipboard(event, formats);
  document.addEventListener('copy', fill, true);
  const copied = document.execCommand('copy');
  document.removeEventListener('copy', fill, true);
  return copied;
}

/** Puts `text` on the clipboard, and tells whether that worked. */
export async function copyText(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return copyByCommand({ 'text/plain': text });
  }
}

export function saveUrl(name: string, url: string): void {
  const link = document.createElement('a');
  link.href = url;
  link.download = name;
  link.click();
}

export function saveFile(name: string, content: string | Blob): void {
  // A type that no browser opens as a page, and to which none adds an extension of its own.
  const url = URL.createObjectURL(new Blob([content], { type: 'application/octet-stream' }));
  saveUrl(name, url);
  // Safari reads the blob only once the reader has agreed to the download.
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}
