import { deflateSync } from 'node:zlib';

/** A link as people have saved it. It must open for good, so never make it anew. */
export const savedLink = {
  fragment:
    '#v1.eJyrVipJrShRslJSVnAvOrzn8PxUhQ_zJ3bH5MXk-eelxuSVlOcr1NWVZBSlptbVKeko5ecpWUUrpaflKukoJRWlJmYXK8XWAgC_0xo8',
  text: '# Grüße 👋\n\nOne\ntwo ~~three~~',
  on: ['gfm', 'breaks'],
};

/** Another, from the first release, with every switch that it had. */
export const savedLinkWithAllOn = {
  fragment:
    '#v1.eJwtjLFqAzEQRH9FGbvUYZx0wrhJGpMiLtxZDiefNnfySasgLdgQ8u9BR6qZ9xjmB0IPgUHXdZYlSCSjPqK3vAjLq5V6zSzEUv_xRE4ZIWca79X56XQ4XlpbPz6f18qxV7v56vfvu02Ltur7_rvksVCtlt8yk1HbzcviLUMjM8wZ41eCxrWQmys0JnI-8HjwDXwo0JA8QINSvgVoFHfvJkkRGkP2BI3kZGpBJbngF89ScmwPLlKRVobbDI178CNJxeX3Dyx0U2A',
  text: '---\ntitle: Old\n---\n\n## Contents\n\n## Tea :tea:\n\n> [!TIP]\n> $x^2$ and <kbd>K</kbd>\n\n```progress\nDone: 1/3\n```\n',
  on: 'gfm breaks headingIds dir toc emoji raw-html code math mermaid controls alerts cjk widgets'.split(
    ' ',
  ),
};

/** Packs anything, also what the playground would refuse to. */
export const pack = (value: unknown) =>
  `#v1.${deflateSync(JSON.stringify(value)).toString('base64url')}`;
