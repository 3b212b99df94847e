import { MarkdownError } from '../base/errors.js';
import { requireText } from '../base/source.js';

export type Content = string | Uint8Array | ArrayBuffer | null | undefined;

/** How the files start that are most often taken for text. */
const signatures = {
  '\x89PNG': 'a PNG image',
  '\xFF\xD8\xFF': 'a JPEG image',
  GIF8: 'a GIF image',
  '%PDF-': 'a PDF file',
  'PK\x03\x04': 'a ZIP archive, such as a .docx file',
  '\xD0\xCF\x11\xE0': 'an Office file, such as a .doc',
  '\x1F\x8B': 'a gzip archive',
};

function refuse(bytes: Uint8Array, problem: string): never {
  const start = String.fromCharCode(...bytes.subarray(0, 8));
  const kind = Object.entries(signatures).find(([signature]) => start.startsWith(signature))?.[1];
  throw new MarkdownError(
    'encoding',
    kind
      ? `The bytes are ${kind}, not text in the UTF-8 or UTF-16 encoding.`
      : `${problem} Save the text as UTF-8, or decode it first.`,
  );
}

function detectEncoding(bytes: Uint8Array): string {
  const startsWith = (...mark: number[]) => mark.every((byte, index) => bytes[index] === byte);
  if (startsWith(0xff, 0xfe, 0, 0) || startsWith(0, 0, 0xfe, 0xff)) {
    refuse(bytes, 'The bytes are in the UTF-32 encoding, which is not supported.');
  }
  if (startsWith(0xff, 0xfe)) return 'UTF-16LE';
  if (startsWith(0xfe, 0xff)) return 'UTF-16BE';

  // Unmarked UTF-16 is often valid UTF-8 too. It shows as a zero in every other byte.
  const sample = bytes.subarray(0, 1024);
  const zeros = [0, 0];
  sample.forEach((byte, index) => (zeros[index % 2] += byte === 0 ? 1 : 0));
  if (Math.max(...zeros) > Math.max(1, sample.length / 8)) {
    refuse(
      bytes,
      'The bytes look like the UTF-16 encoding without a byte-order mark, or binary data.',
    );
  }
  return 'UTF-8';
}

/** Turns text, or bytes in UTF-8 or marked UTF-16, into a string. */
export function decode(content: Content): string {
  const bytes = content instanceof ArrayBuffer ? new Uint8Array(content) : content;
  if (!ArrayBuffer.isView(bytes)) return requireText(bytes);

  const view = new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const encoding = detectEncoding(view);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(view);
  } catch {
    const lines = new TextDecoder(encoding).decode(view).split('\uFFFD', 1)[0].split('\n');
    refuse(
      view,
      `The bytes are not valid ${encoding} at line ${lines.length}; is the encoding another?`,
    );
  }
}
