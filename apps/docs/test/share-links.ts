import { deflateSync } from 'node:zlib';

/** A link as people have saved it. It must open for good, so never make it anew. */
export const savedLink = {
  fragment:
    '#v1.eJyrVipJrShRslJSVnAvOrzn8PxUhQ_zJ3bH5MXk-eelxuSVlOcr1NWVZBSlptbVKeko5ecpWUUrpaflKukoJRWlJmYXK8XWAgC_0xo8',
  text: '# Grüße 👋\n\nOne\ntwo ~~three~~',
  on: ['gfm', 'breaks'],
};

/** Packs anything, also what the playground would refuse to. */
export const pack = (value: unknown) =>
  `#v1.${deflateSync(JSON.stringify(value)).toString('base64url')}`;
