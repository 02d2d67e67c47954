export { CATEGORIES, type Category } from './categories.js';
export { classify, type Prior, rankCategories } from './classify.js';
export { type TenseInput, tokensUpTo } from './input.js';
export { encodeTenseModel, loadTenseModel, type TenseModel, TenseModelError } from './model.js';
