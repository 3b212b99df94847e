const safeSchemes = new Set(['http', 'https', 'ftp', 'mailto', 'tel', 'irc', 'ircs', 'xmpp']);

/** The scheme in lower case, or nothing for a relative URL. */
function schemeOf(url: string): string | undefined {
  // Browsers skip some control characters inside a scheme, so none may hide one from us.
  const head = /^[^:/?#]*:/.exec(url)?.[0].replace(/[\p{Cc}\p{Cf}\s\uFFFD]/gu, '') ?? '';
  return /^([a-z][a-z\d+.-]*):$/i.exec(head)?.[1].toLowerCase();
}

/**
 * Lets through relative URLs and http, https, ftp, mailto, tel, irc, ircs and xmpp. For any other
 * it returns `''`, which removes the attribute.
 */
export function defaultUrlTransform(url: string): string {
  const scheme = schemeOf(url);
  return scheme === undefined || safeSchemes.has(scheme) ? url : '';
}
