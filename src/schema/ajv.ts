export { STRING_FORMATS } from './formats.js';
