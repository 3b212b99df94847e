import workspace from '../../../../../prettier.config.js';

// Narrow enough to stand beside the chat.
export default { ...workspace, printWidth: 76 };
