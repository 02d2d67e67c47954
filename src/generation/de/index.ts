export { generateGerman, germanPhrase } from './sentence.js';
