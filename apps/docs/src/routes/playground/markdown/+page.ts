export { loadFirstFeatures as load } from '#lib/playground/feature-options.js';
