import { posts } from '#lib/server/posts.js';
import { site } from '#lib/site.js';
import { toFeedHtml } from '@sveltedown/preprocess/feed';

export const prerender = true;

const feedUrl = `${site.origin}/feed.xml`;
const escape = (text: string) =>
  text.replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);

async function toEntry({ slug, metadata, Body }: (typeof posts)[number]) {
  const url = `${site.origin}/${slug}`;
  return `<entry>
    <id>${url}</id>
    <link href="${url}" />
    <title>${escape(metadata.title)}</title>
    <summary>${escape(metadata.summary)}</summary>
    <updated>${metadata.date}T00:00:00Z</updated>
    <content type="html">${escape(await toFeedHtml(Body, { url, feedUrl }))}</content>
  </entry>`;
}

export async function GET() {
  const entries = await Promise.all(posts.map(toEntry));
  const feed = `<feed xmlns="http://www.w3.org/2005/Atom">
    <id>${site.origin}/</id>
    <link rel="self" href="${feedUrl}" />
    <title>${escape(site.title)}</title>
    <author><name>${escape(site.title)}</name></author>
    <updated>${posts[0].metadata.date}T00:00:00Z</updated>
    ${entries.join('\n')}
  </feed>`;
  return new Response(feed, {
    headers: { 'content-type': 'application/atom+xml' },
  });
}
