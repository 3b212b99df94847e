import { redirect } from '@sveltejs/kit';

export const prerender = true;
// As a folder's index, which a static host serves both with and without the slash.
export const trailingSlash = 'always';

export const GET = () => redirect(307, '/playground/markdown');
