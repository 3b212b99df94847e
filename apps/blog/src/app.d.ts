import '@sveltedown/preprocess/types';
