export * from '../analysis/forms.js';
