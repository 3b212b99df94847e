import workspace from '../../../../prettier.config.js';

// Narrow enough to stand beside the result.
export default { ...workspace, printWidth: 72 };
