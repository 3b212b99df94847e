export { copyMessage } from './copy-message.js';
export { copyTex } from './copy-tex.js';
