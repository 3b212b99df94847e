/** Puts `text` on the clipboard, and tells whether that worked. */
export async function copyText(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    // Pages on plain HTTP and most frames have no clipboard API, but may still run the command.
    const fill = (event: ClipboardEvent) => {
      event.clipboardData?.setData('text/plain', text);
      event.preventDefault();
    };
    document.addEventListener('copy', fill);
    const copied = document.execCommand('copy');
    document.removeEventListener('copy', fill);
    return copied;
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
