import { markdown } from '@sveltedown/preprocess';
import adapter from '@sveltejs/adapter-static';
import { sveltekit } from '@sveltejs/kit/vite';

export default {
  plugins: [
    sveltekit({ adapter: adapter(), extensions: ['.svelte', '.md'], preprocess: markdown() }),
  ],
};
