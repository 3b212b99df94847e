import workspace from '../../prettier.config.js';

// The manual shows these files in a narrow column.
export default { ...workspace, printWidth: 80 };
