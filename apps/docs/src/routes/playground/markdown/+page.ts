export { loadFirstFeatures as load } from '#lib/playground/features/options.js';
