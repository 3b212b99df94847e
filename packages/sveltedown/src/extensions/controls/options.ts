export const defaultLabels = {
  table: 'Table',
  copy: 'Copy table',
  copied: 'Copied',
  copyFailed: 'Could not copy',
  download: 'Download table',
  downloadFailed: 'Could not download',
  markdown: 'Markdown',
  csv: 'CSV',
  tsv: 'TSV',
  expand: 'Enlarge table',
  close: 'Close',
  downloadImage: 'Download image',
  imageFailed: 'Image not available',
  confirmLink: 'Open this link?',
  openLink: 'Open link',
  copyLink: 'Copy address',
  cancel: 'Cancel',
};

export type Labels = typeof defaultLabels;

export type TableParts = Record<'copy' | 'download' | 'expand', boolean>;
export type ImageParts = Record<'download' | 'fallback', boolean>;

export interface ControlsOptions {
  /** A table's buttons. Each is on unless it is `false`, and `false` leaves tables alone. */
  table?: boolean | Partial<TableParts>;
  /** An image's download button, and the text that shows when it fails to load. As `table`. */
  image?: boolean | Partial<ImageParts>;
  /** The `target` of links to other origins, which also get `rel="noopener noreferrer"`. */
  linkTarget?: '_blank' | '_self' | '_parent' | '_top' | (string & {});
  /** Show the address and ask, before a link to another origin opens. Default: `false`. */
  confirmLinks?: boolean;
  /** Origins, such as `https://example.com`, whose links open without that question. */
  knownOrigins?: string[];
  /** The texts that it shows, for translation. */
  labels?: Partial<Labels>;
}

export type TableOptions = TableParts & { labels: Labels };
export type ImageOptions = ImageParts & { labels: Labels };
export type LinkOptions = Pick<ControlsOptions, 'confirmLinks' | 'linkTarget'> & {
  knownOrigins: string[];
  labels: Labels;
};
